package io.parley.launcher.backup;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.parley.launcher.LauncherException;
import io.parley.launcher.component.Databases;
import io.parley.launcher.component.Postgres;
import io.parley.launcher.files.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A base backup by PostgreSQL's low-level API. The files change while they are copied, and the write-ahead log of that
 * time brings every database to the one moment of {@link #stop}.
 */
final class PostgresCopy implements AutoCloseable {
    private static final Set<String> COPIED_EMPTY = Set.of(
            "pg_wal",
            "pg_replslot",
            "pg_dynshmem",
            "pg_notify",
            "pg_serial",
            "pg_snapshots",
            "pg_stat_tmp",
            "pg_subtrans");
    private static final Pattern LEFT_OUT = Pattern.compile("(postmaster\\.|pgsql_tmp|pg_internal\\.init).*");
    private static final Pattern WAL_SEGMENT = Pattern.compile("[0-9A-F]{24}");

    /** The slot keeps checkpoints from removing the log, and ends with the session. */
    private static final String START = """
            select pg_walfile_name(pg_backup_start('parley backup', true))
            from pg_create_physical_replication_slot('parley_backup', true, true)""";

    private static final String STOP = "select pg_walfile_name(lsn - 1), labelfile from pg_backup_stop(false)";

    record End(String lastSegment, String label) {}

    private final Connection session;
    private final DataFolder data;
    private final BackupWriter backup;

    PostgresCopy(Databases databases, DataFolder data, BackupWriter backup) throws SQLException {
        this.session = databases.connect("postgres");
        this.data = data;
        this.backup = backup;
    }

    /** Gives the first segment of the log that the copy needs. */
    String copyFiles() throws SQLException, IOException {
        try (var statement = session.createStatement();
                ResultSet started = statement.executeQuery(START)) {
            started.next();
            copy(Postgres.cluster(data));
            return started.getString(1);
        }
    }

    End stop() throws SQLException {
        try (var statement = session.createStatement();
                ResultSet stopped = statement.executeQuery(STOP)) {
            stopped.next();
            return new End(stopped.getString(1), stopped.getString(2));
        }
    }

    void copyLog(String firstSegment, End end) throws IOException {
        for (Path file : childrenOf(Postgres.cluster(data).resolve("pg_wal"))) {
            String name = file.getFileName().toString();
            if (WAL_SEGMENT.matcher(name).matches()
                    && name.compareTo(firstSegment) >= 0
                    && name.compareTo(end.lastSegment()) <= 0) {
                backup.addFile(nameOf(file), file);
            }
        }
        backup.addText(nameOf(Postgres.cluster(data).resolve("backup_label")), end.label());
    }

    private void copy(Path path) throws IOException {
        String name = path.getFileName().toString();
        if (LEFT_OUT.matcher(name).matches()) {
            return;
        }
        if (Files.isSymbolicLink(path)) {
            throw new LauncherException(path + " is a link, and a backup holds only what is in the data folder.");
        }
        try {
            if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
                backup.addFolder(nameOf(path));
                for (Path child : COPIED_EMPTY.contains(name) ? List.<Path>of() : childrenOf(path)) {
                    copy(child);
                }
            } else {
                backup.addFile(nameOf(path), path);
            }
        } catch (NoSuchFileException dropped) {
            // It was removed after it was listed, and the log says so too.
        }
    }

    private String nameOf(Path path) {
        return data.root().relativize(path).toString();
    }

    static List<Path> childrenOf(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        }
    }

    @Override
    public void close() throws SQLException {
        session.close();
    }
}
