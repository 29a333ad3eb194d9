package io.parley.messages.marker;

import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicLong;

/** The highest id that a message has, in any channel. Ids are in commit order, so no later message has one below it. */
@Singleton
class NewestMessage {
    private final Pool pool;
    private final AtomicLong known = new AtomicLong();

    NewestMessage(Pool pool) {
        this.pool = pool;
    }

    /** The lower of this id and the newest. Most readers of a message find that an earlier one has looked it up. */
    Uni<Long> clamp(long id) {
        return id <= known.get() ? Unis.just(id) : id().map(newest -> Math.min(id, newest));
    }

    Uni<Long> id() {
        return Sql.list(pool, "select coalesce(max(id), 0) from message", row -> row.getLong(0))
                .map(found -> known.accumulateAndGet(found.get(0), Math::max));
    }
}
