package io.parley.launcher.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
    private static final String WRITE = "-XX:ArchiveClassesAtExit=";

    @TempDir
    Path program;

    private ClassArchive archive;

    @BeforeEach
    void runOnce(@TempDir Path data) throws IOException {
        archive = new ClassArchive(data.resolve("archive"));
        Files.writeString(program.resolve("app.jar"), "one");
        Files.writeString(Path.of(archive.useOrWrite(program).get(0).substring(WRITE.length())), "classes");
    }

    @Test
    void itIsUsedUntilAJarChanges() throws IOException {
        archive.finish();
        assertThat(archive.useOrWrite(program).get(0)).startsWith("-XX:SharedArchiveFile=");

        Files.writeString(program.resolve("app.jar"), "another");
        assertThat(archive.useOrWrite(program).get(0)).startsWith(WRITE);
        assertThat(archive.folder()).isDirectoryNotContaining("glob:**.jsa");
    }

    @Test
    void whatAKilledProcessLeftIsNeverUsed() throws IOException {
        assertThat(archive.use(program)).isEmpty();
        assertThat(archive.useOrWrite(program).get(0)).startsWith(WRITE);

        archive.finish();
        assertThat(archive.use(program)).isEmpty();
    }
}
