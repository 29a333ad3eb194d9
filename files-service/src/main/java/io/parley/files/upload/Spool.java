package io.parley.files.upload;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingInputStream;
import io.parley.api.file.Rendition;
import io.parley.files.FileLimits;
import io.parley.files.storage.Storage;
import io.parley.files.storage.StorageSettings;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The folder where uploads wait while they are checked, and the bound on what they take of it. */
@Singleton
@Startup
public class Spool {
    private static final String PREFIX = "upload-";

    private final Path folder;
    private final SpoolBudget budget;

    Spool(StorageSettings settings, FileLimits limits) throws IOException {
        this.folder = Files.createDirectories(settings.spool().toAbsolutePath());
        this.budget = new SpoolBudget(
                limits.spoolBytes(),
                Math.max(limits.spoolBytes() / 4, limits.maxBytes() + (long) Uploads.ROOM_FOR_FORM));
        try (var leftovers = Files.newDirectoryStream(folder, PREFIX + "*")) {
            for (Path leftover : leftovers) {
                Files.delete(leftover);
            }
        }
    }

    public Tray trayFor(long userId) {
        return new Tray(userId);
    }

    /** The files of one upload. */
    public final class Tray {
        private final long userId;
        private final List<Path> paths = new ArrayList<>();
        private long charged;

        private Tray(long userId) {
            this.userId = userId;
        }

        public long userId() {
            return userId;
        }

        /** Blocks. */
        public Storage.Staged stage(InputStream bytes, String mimeType, Rendition.@Nullable ImageInfo imageInfo)
                throws IOException {
            Path path = newPath();
            @SuppressWarnings("deprecation") // App.net's format has it, and nothing here relies on it.
            var hashed = new HashingInputStream(Hashing.sha1(), bytes);
            int size = Math.toIntExact(Files.copy(hashed, path));
            return new Storage.Staged(
                    path, new Rendition(mimeType, size, hashed.hash().toString(), imageInfo));
        }

        public synchronized Path newPath() {
            Path path = folder.resolve(PREFIX + UUID.randomUUID());
            paths.add(path);
            return path;
        }

        synchronized void charge(int bytes) {
            budget.take(userId, bytes);
            charged += bytes;
        }

        /** Blocks. */
        public synchronized Tray clear() throws IOException {
            budget.giveBack(userId, charged);
            charged = 0;
            for (Path path : paths) {
                Files.deleteIfExists(path);
            }
            return this;
        }
    }
}
