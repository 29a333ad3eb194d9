package io.parley.launcher.backup;

import io.parley.launcher.component.Components;
import io.parley.launcher.component.Databases;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/**
 * Holds every outbox still until it is closed. Meanwhile each committed event is in its outbox, in Kafka or in both, and
 * no new one commits, so the databases and Kafka can be cut at the same point.
 */
final class OutboxPause implements AutoCloseable {
    /** It gives up before the writes that queue behind it would. */
    private static final String LOCK = """
            set local lock_timeout = '4s';
            do $$ begin if to_regclass('outbox') is not null then lock table outbox in share mode; end if; end $$""";

    private final List<Connection> connections = new ArrayList<>();

    void begin(Databases databases) throws SQLException {
        // Connecting is the slow part, so it is done before anything waits.
        for (String name : databases.existing(Components.databases())) {
            connections.add(databases.connect(name));
        }
        for (Connection connection : connections) {
            connection.setAutoCommit(false);
            Databases.execute(connection, LOCK);
        }
    }

    @Override
    public void close() throws SQLException {
        for (Connection connection : connections) {
            connection.close();
        }
    }
}
