package io.parley.launcher.backup;

import static io.parley.launcher.component.Components.KAFKA;
import static io.parley.launcher.component.Components.POSTGRES;

import io.parley.launcher.LauncherException;
import io.parley.launcher.LauncherJson;
import io.parley.launcher.component.Broker;
import io.parley.launcher.component.Context;
import io.parley.launcher.component.Databases;
import io.parley.launcher.files.DataFolder;
import io.parley.launcher.stack.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;

/** Writes a running stack's databases, events, uploads and secrets, as of one moment, to a file. */
public final class Backup {
    private record Cut(Instant time, List<OffsetRange> spans, PostgresCopy.End end) {}

    private Backup() {}

    public static void take(Stack stack, Path file) throws IOException, InterruptedException {
        stack.requireUp(POSTGRES);
        stack.requireUp(KAFKA);
        if (file.startsWith(stack.context().data().postgres())) {
            throw new LauncherException("A backup cannot be written into the folder that it copies.");
        }
        try (var unused = stack.lock();
                var backup = new BackupWriter(file)) {
            fill(backup, stack.context());
            backup.finish();
        } catch (SQLException e) {
            throw new LauncherException("postgres could not be backed up: " + e.getMessage(), e);
        }
    }

    private static void fill(BackupWriter backup, Context context)
            throws IOException, InterruptedException, SQLException {
        var databases = new Databases(context);
        var broker = new Broker(context.settings());
        try (var postgres = new PostgresCopy(databases, context.data(), backup);
                var kafka = new KafkaCopy(broker)) {
            String firstSegment = postgres.copyFiles();
            // Before the cut, so that all that a consumer has committed has had its effect in the copy.
            List<Bookmark> bookmarks = Bookmark.readAll(broker);
            Cut cut = cut(databases, kafka, postgres);
            postgres.copyLog(firstSegment, cut.end());
            backup.add(SavedRecord.FILE, out -> kafka.write(cut.spans(), out));
            copyUploads(context.data(), cut.time(), backup);
            Path secrets = context.data().secrets();
            backup.addFile(secrets.getFileName().toString(), secrets);
            var manifest = new Manifest(Manifest.FORMAT, cut.time().toEpochMilli(), cut.spans(), bookmarks);
            backup.addText(Manifest.FILE, LauncherJson.write(manifest));
        }
    }

    private static Cut cut(Databases databases, KafkaCopy kafka, PostgresCopy postgres) throws SQLException {
        try (var pause = new OutboxPause()) {
            pause.begin(databases);
            return new Cut(Instant.now(), kafka.spans(), postgres.stop());
        }
    }

    /**
     * Uploads never change, so they need no pause. One that was written after the cut is left out: no row in the
     * backup names it, so nothing would ever delete it.
     */
    private static void copyUploads(DataFolder data, Instant cut, BackupWriter backup) throws IOException {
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
        return Files.exists(folder) ? PostgresCopy.childrenOf(folder) : List.of();
    }
}
