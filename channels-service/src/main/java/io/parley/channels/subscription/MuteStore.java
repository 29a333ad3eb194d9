package io.parley.channels.subscription;

import io.parley.persistence.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;

/** Reads mutes. {@link SubscriptionStore} changes them. */
@Singleton
class MuteStore {
    private final Pool pool;

    MuteStore(Pool pool) {
        this.pool = pool;
    }

    Uni<List<Long>> mutedBy(long userId) {
        return Sql.list(pool, "select channel_id from mute where user_id = $1", row -> row.getLong(0), userId);
    }
}
