package io.parley.channels.replication;

import io.parley.access.ChannelAccess;
import io.parley.persistence.Columns;
import io.parley.persistence.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;

/** The channels whose latest access {@code messages-service} has not confirmed. A trigger enters each change. */
@Singleton
public class AclReplicationStore {
    private static final String CLAIM = """
            update hand_over set due_at = now() + interval '2 seconds'
            where channel_id in (select channel_id from hand_over where due_at <= now() order by due_at desc limit $1
                                 for update skip locked)
            returning channel_id""";

    private static final Columns<ChannelAccess> CONFIRMED = new Columns<ChannelAccess>()
            .bigint("id", ChannelAccess::id)
            .bigint("confirmed", channel -> (long) channel.version());

    /** It waits for no row, so two batches cannot deadlock. A row that it skips is replicated once more. */
    private static final String CONFIRM = """
            delete from hand_over where channel_id = any(array(
              select channel_id from hand_over join %s on channel_id = id and version <= confirmed
              for update of hand_over skip locked))""".formatted(CONFIRMED.rows());

    private static final String OWE_ALL =
            "insert into hand_over (channel_id, version) select id, version from channel on conflict do nothing";

    private final Pool pool;

    AclReplicationStore(Pool pool) {
        this.pool = pool;
    }

    /** The latest first, so that a change need not wait for a rebuild. Other replicas leave these alone for a moment. */
    public Uni<List<Long>> claim(int atMost) {
        return Sql.list(pool, CLAIM, row -> row.getLong(0), atMost);
    }

    Uni<Void> confirm(List<ChannelAccess> channels) {
        return Sql.update(pool, CONFIRM, CONFIRMED.parametersOf(channels));
    }

    Uni<List<Long>> owedAmong(Collection<Long> channelIds) {
        return Sql.list(
                pool,
                "select channel_id from hand_over where channel_id = any($1)",
                row -> row.getLong(0),
                Sql.ids(channelIds));
    }

    public Uni<Void> oweAll() {
        return Sql.update(pool, OWE_ALL);
    }

    public Uni<Integer> count() {
        return Sql.list(pool, "select count(*)::integer from hand_over", row -> row.getInteger(0))
                .map(counts -> counts.get(0));
    }
}
