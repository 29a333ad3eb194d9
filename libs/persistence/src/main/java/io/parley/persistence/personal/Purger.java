package io.parley.persistence.personal;

import io.parley.persistence.Queries;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Iterator;
import java.util.Optional;

/** Runs a service's {@link Purge}s, a batch at a time. */
@Singleton
final class Purger {
    private final Vertx vertx;
    private final Pool pool;
    private final PersonalData data;

    Purger(Vertx vertx, Pool pool, PersonalData data) {
        this.vertx = vertx;
        this.pool = pool;
        this.data = data;
    }

    /** Gives whether there was anything to erase. */
    Uni<Boolean> eraseBatch(long userId) {
        return eraseBatch(data.purges().iterator(), userId);
    }

    /** Looks first, because mostly nothing is left, and a transaction holds up other writers. */
    private Uni<Boolean> eraseBatch(Iterator<Purge> purges, long userId) {
        if (!purges.hasNext()) {
            return Unis.just(false);
        }
        Purge purge = purges.next();
        return Sql.list(pool, "select 1 as awaits_erasure from " + purge.leftovers() + " limit 1", row -> row, userId)
                .chain(left -> left.isEmpty()
                        ? eraseBatch(purges, userId)
                        : run(purge, userId).replaceWith(true));
    }

    private Uni<?> run(Purge purge, long userId) {
        return purge instanceof Purge.InSql inSql ? run(inSql, userId) : run((Purge.InCode) purge, userId);
    }

    private Uni<?> run(Purge.InSql purge, long userId) {
        return SqlTransaction.run(
                pool,
                data.lockOf(userId),
                transaction -> Sql.list(transaction.sql(), purge.statement(), purge.event(), userId)
                        .map(events -> events.stream().flatMap(Optional::stream).toList())
                        .chain(transaction::publish));
    }

    private Uni<?> run(Purge.InCode purge, long userId) {
        return Queries.onOwnContext(
                vertx.getOrCreateContext(), () -> purge.batch().apply(userId));
    }
}
