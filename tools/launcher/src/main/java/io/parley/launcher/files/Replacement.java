package io.parley.launcher.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;

/**
 * Replaces a stack's data, all or nothing. The new data is made in a draft, and one rename decides for it. If the
 * launcher is killed after that, the next to take the folder's lock finishes the move.
 */
public record Replacement(DataFolder data) {
    public DataFolder draft() {
        return new DataFolder(data.root().resolve("restoring"));
    }

    public void discard() throws IOException {
        FileUtils.deleteDirectory(draft().root().toFile());
    }

    public void commit() throws IOException {
        decide();
        finish();
    }

    void decide() throws IOException {
        Files.move(draft().root(), decided().root(), ATOMIC_MOVE);
    }

    /** Does nothing unless a replacement has been decided. */
    public void finish() throws IOException {
        for (Path part : List.of(
                decided().secrets(),
                decided().postgres(),
                decided().kafka(),
                decided().files())) {
            if (Files.exists(part)) {
                Path place = data.root().resolve(part.getFileName());
                if (Files.exists(place)) {
                    PathUtils.delete(place);
                }
                Files.move(part, place, ATOMIC_MOVE);
            }
        }
        FileUtils.deleteDirectory(decided().root().toFile());
    }

    private DataFolder decided() {
        return new DataFolder(data.root().resolve("restored"));
    }
}
