package io.parley.launcher.backup;

import io.parley.launcher.files.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Copies the bytes of uploaded files. None ever changes, so they need no pause. */
final class UploadsCopy {
    private UploadsCopy() {}

    /** One that was written after the cut is left out: no row in the backup names it, so nothing would ever delete it. */
    static void write(DataFolder data, Instant cut, BackupWriter backup) throws IOException {
        for (Path subfolder : entriesOf(data.files())) {
            backup.addFolder(data.root().relativize(subfolder).toString());
            for (Path blob : entriesOf(subfolder)) {
                try {
                    if (!Files.getLastModifiedTime(blob).toInstant().isAfter(cut)) {
                        backup.addFile(data.root().relativize(blob).toString(), blob);
                    }
                } catch (NoSuchFileException deletedMeanwhile) {
                    // Its owner wanted it gone, and after a restore its content is a 404.
                }
            }
        }
    }

    private static List<Path> entriesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
            return entries.toList();
        }
    }
}
