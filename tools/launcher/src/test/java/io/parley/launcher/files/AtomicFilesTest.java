package io.parley.launcher.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    Path parent;

    @Test
    void aFolderIsFilledOnlyOnce() throws Exception {
        Path folder = parent.resolve("server");

        AtomicFiles.createOnce(folder, draft -> Files.writeString(draft.resolve("file"), "first"));
        AtomicFiles.createOnce(folder, draft -> Files.writeString(draft.resolve("file"), "second"));

        assertThat(folder.resolve("file")).hasContent("first");
    }

    @Test
    void anInterruptedAttemptLeavesNoTraceAfterTheNext() throws Exception {
        Path folder = parent.resolve("server");
        assertThatThrownBy(() -> AtomicFiles.createOnce(folder, draft -> {
                    Files.createFile(draft.resolve("half"));
                    throw new InterruptedException();
                }))
                .isInstanceOf(InterruptedException.class);
        assertThat(folder).doesNotExist();

        AtomicFiles.createOnce(folder, draft -> Files.createFile(draft.resolve("whole")));

        assertThat(parent.toFile().list()).containsExactly("server");
        assertThat(folder.toFile().list()).containsExactly("whole");
    }
}
