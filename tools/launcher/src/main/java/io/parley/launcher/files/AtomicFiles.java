package io.parley.launcher.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.apache.commons.io.FileUtils;

/** Files and folders that appear whole or not at all, so that an interrupted start leaves nothing half made. */
public final class AtomicFiles {
    @FunctionalInterface
    public interface Filler {
        void fill(Path emptyFolder) throws IOException, InterruptedException;
    }

    private AtomicFiles() {}

    /** Writes a file that only its owner can read. */
    public static void write(Path file, String content) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), file.getFileName() + ".", ".draft");
        Files.writeString(draft, content, WRITE, SYNC);
        Files.move(draft, file, ATOMIC_MOVE);
    }

    /** Makes a folder, unless it is already there. */
    public static void createOnce(Path folder, Filler filler) throws IOException, InterruptedException {
        if (Files.exists(folder)) {
            return;
        }
        String draftPrefix = folder.getFileName() + ".draft-";
        try (var abandoned = Files.newDirectoryStream(folder.getParent(), draftPrefix + "*")) {
            abandoned.forEach(draft -> FileUtils.deleteQuietly(draft.toFile()));
        }
        // A new name each time: a tool that outlived a killed launcher may still be writing to the old one.
        Path draft = Files.createDirectory(folder.resolveSibling(draftPrefix + UUID.randomUUID()));
        filler.fill(draft);
        Files.move(draft, folder, ATOMIC_MOVE);
    }
}
