package io.parley.launcher.backup;

import io.parley.launcher.component.Components;
import io.parley.launcher.component.Databases;
import java.sql.SQLException;
import java.time.Duration;

/**
 * How many numbers a restore leaves unused. Clients and consumers still know the ids, event versions and cursors that
 * were given out after the backup, so none of those may come to mean something else.
 */
record IdGap(long size) {
    /** More than a local stack allocates from one sequence in a second, on average. */
    private static final long PER_SECOND = 10_000;

    private static final Duration CLOCK_ERROR = Duration.ofMinutes(1);

    /** In whole steps, so that a sequence of odd numbers stays odd. */
    private static final String SKIP = """
            select setval(format('%I.%I', schemaname, sequencename), coalesce(last_value, start_value) + increment_by * ?)
            from pg_sequences where data_type = 'bigint'::regtype""";

    static IdGap after(Duration age) {
        return new IdGap(PER_SECOND * (Math.max(0, age.toSeconds()) + CLOCK_ERROR.toSeconds()));
    }

    void leaveIn(Databases databases) throws SQLException {
        for (String name : databases.existing(Components.databases())) {
            try (var connection = databases.connect(name);
                    var statement = connection.prepareStatement(SKIP)) {
                statement.setLong(1, size);
                statement.execute();
            }
        }
    }
}
