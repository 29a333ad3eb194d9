package io.parley.database;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.Collection;
import java.util.List;

/** Takes several {@link Turn}s for the current transaction, in one statement. */
final class Locks {
    /** Another transaction holds these. */
    static final class Busy extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient List<Turn> turns;

        Busy(List<Turn> turns) {
            super("A lock is held elsewhere", null, false, false);
            this.turns = turns;
        }

        boolean includes(Turn turn) {
            return turns.contains(turn);
        }
    }

    /** The inner select hides the number of ids from the planner, which would otherwise plan anew for each. */
    private static final String IDS = "unnest((select $1::bigint[])) as id";

    private static final String AWAIT = "select pg_advisory_xact_lock(id) from " + IDS;
    private static final String TRY = "select id from " + IDS + " where not pg_try_advisory_xact_lock(id)";

    private Locks() {}

    /** In the order of their ids, so that two transactions cannot each hold what the other awaits. */
    static Uni<Void> await(SqlClient sql, Collection<Turn> turns) {
        return Sql.update(sql, AWAIT, sortedIds(turns));
    }

    /** Fails with {@link Busy} rather than wait. */
    static Uni<Void> takeIfFree(SqlClient sql, Collection<Turn> turns) {
        return Sql.list(sql, TRY, row -> new Turn(row.getLong(0)), sortedIds(turns))
                .invoke(busy -> {
                    if (!busy.isEmpty()) {
                        throw new Busy(busy);
                    }
                })
                .replaceWithVoid();
    }

    private static Object sortedIds(Collection<Turn> turns) {
        return Sql.ids(turns.stream().map(Turn::lockId).distinct().sorted().toList());
    }
}
