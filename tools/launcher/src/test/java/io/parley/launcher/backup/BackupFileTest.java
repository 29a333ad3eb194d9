package io.parley.launcher.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.launcher.LauncherException;
import io.parley.launcher.LauncherJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackupFileTest {
    private static final Manifest MANIFEST = new Manifest(
            Manifest.FORMAT,
            1_000,
            List.of(new OffsetRange("parley.users", 0, 3, 9)),
            List.of(new Bookmark("crm", "parley.users", 0, 7)));

    @TempDir
    Path folder;

    @Test
    void whatWasWrittenComesBackAndOnlyItsOwnerCanReadIt() throws IOException {
        Path file = write("postgres/table", MANIFEST);
        Path target = Files.createTempDirectory(folder, "target");

        assertThat(new BackupReader(file).unpackInto(target)).isEqualTo(MANIFEST);
        assertThat(target.resolve("postgres/table")).hasContent("rows");
        assertThat(List.of(file, target.resolve("postgres/table")))
                .allSatisfy(each -> assertThat(Files.getPosixFilePermissions(each))
                        .isEqualTo(PosixFilePermissions.fromString("rw-------")));
    }

    @Test
    void aChangedByteIsRefusedOrChangesNothing() throws IOException {
        byte[] whole = Files.readAllBytes(write("postgres/table", MANIFEST));
        int refused = 0;
        for (int place = 0; place < whole.length; place++) {
            byte[] changed = whole.clone();
            changed[place] ^= 1;
            Path target = Files.createTempDirectory(folder, "target");
            try {
                assertThat(readerOf(changed).unpackInto(target)).isEqualTo(MANIFEST);
                assertThat(target.resolve("postgres/table")).hasContent("rows");
            } catch (LauncherException e) {
                assertThat(e).hasMessageContaining("damaged");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(whole.length / 3);
    }

    @Test
    void aFileThatIsCutShortIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(write("postgres/table", MANIFEST));

        for (int length : List.of(0, 10, whole.length / 2, whole.length - 1)) {
            assertRefused(readerOf(Arrays.copyOf(whole, length)), "damaged");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside", "postgres/../../outside", "run/postgres.json"})
    void aFileThatNoBackupHasIsNotUnpacked(String name) throws IOException {
        assertRefused(new BackupReader(write(name, MANIFEST)), "no backup has");
        assertThat(folder.resolve("outside")).doesNotExist();
    }

    @Test
    void aLaterFormatIsNamed() throws IOException {
        var later = new Manifest(Manifest.FORMAT + 1, 0, List.of(), List.of());

        assertRefused(new BackupReader(write("postgres/table", later)), "later release");
    }

    @Test
    void anUnfinishedBackupLeavesNoFileAndAnOldOneIsNeverOverwritten() throws IOException {
        try (var backup = new BackupWriter(folder.resolve("unfinished"))) {
            backup.addText("secrets.properties", "secret");
        }
        assertThat(folder).isEmptyDirectory();

        Path old = write("postgres/table", MANIFEST);
        assertThatThrownBy(() -> new BackupWriter(old)).hasMessageContaining("exists already");
    }

    private Path write(String table, Manifest manifest) throws IOException {
        Path file = folder.resolve("a.backup");
        try (var backup = new BackupWriter(file)) {
            backup.addFolder("postgres");
            backup.addText(table, "rows");
            backup.addText(Manifest.FILE, LauncherJson.write(manifest));
            backup.finish();
        }
        return file;
    }

    private BackupReader readerOf(byte[] bytes) throws IOException {
        return new BackupReader(Files.write(Files.createTempFile(folder, "changed", ".backup"), bytes));
    }

    private void assertRefused(BackupReader reader, String words) throws IOException {
        Path target = Files.createTempDirectory(folder, "target");
        assertThatThrownBy(() -> reader.unpackInto(target))
                .isInstanceOf(LauncherException.class)
                .hasMessageContaining(words);
    }
}
