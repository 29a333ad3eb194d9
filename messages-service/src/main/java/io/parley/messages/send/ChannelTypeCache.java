package io.parley.messages.send;

import io.parley.errors.ApiException;
import io.parley.persistence.Sql;
import io.parley.runtime.RemoteCache;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Duration;

/** A channel's type never changes, so it is read once. */
@Singleton
class ChannelTypeCache {
    private static final int MAX_CACHED = 50_000;

    private final Pool pool;
    private final RemoteCache<Long, String> types = new RemoteCache<>(MAX_CACHED, any -> Duration.ofDays(1));

    ChannelTypeCache(Pool pool) {
        this.pool = pool;
    }

    Uni<String> of(long channelId) {
        return types.get(
                channelId,
                () -> Sql.list(pool, "select type from channel where id = $1", row -> row.getString(0), channelId)
                        .map(found -> found.stream().findFirst().orElseThrow(() -> ApiException.notFound("channel"))));
    }
}
