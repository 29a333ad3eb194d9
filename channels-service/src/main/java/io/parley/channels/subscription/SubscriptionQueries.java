package io.parley.channels.subscription;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.persistence.Sql;
import io.parley.runtime.Limits;
import io.parley.views.paging.Page;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** Reads subscriptions and mutes. Whether a paused subscription counts is for the caller to decide, from the channel's head. */
@Singleton
public class SubscriptionQueries {
    /** With its limit as a parameter, PostgreSQL would plan for a few rows, and walk everybody's subscriptions by id. */
    private static final String INBOX = """
            select s.id, s.channel_id, s.user_id, s.resumes_after, c.type
            from (select id, channel_id, user_id, resumes_after, false as by_group from subscription where user_id = $1 and id > $3
                  union all
                  select max(id), channel_id, user_id, null, true from group_subscription where user_id = $1 and id > $3
                  group by channel_id, user_id) s
            join channel c on c.id = s.channel_id
            where c.open_to_all_users or $2 order by by_group, s.id desc limit %d""";

    private static final String SELECT = "select id, channel_id, user_id, resumes_after from subscription";

    private static final String OF_CHANNELS = SELECT + " where channel_id = any($1) order by id desc limit ";

    /** A user in several of a channel's groups has the place of their oldest membership. */
    private static final String THROUGH_GROUPS = """
            select version, channel_id, user_id, null::bigint from group_subscription s
            where not exists (select from channel_group g join membership m using (group_id)
                              where g.channel_id = s.channel_id and m.user_id = s.user_id and m.state = 'SUBSCRIBED' and m.version < s.version)""";

    private static final String WITH_GROUPS = SELECT + " where channel_id = any($1) union all " + THROUGH_GROUPS
            + " and channel_id = any($1) order by 1 desc limit ";

    private static final String ACTIVE = """
            (%s where channel_id = $1 and (resumes_after is null or resumes_after < $2) and id > $3 and id < $4 order by id %%1$s limit $5)
            union all
            select page.* from channel_group named, lateral (
                %s and s.channel_id = $1 and s.group_id = named.group_id and version > $3 and version < $4 order by version %%1$s limit $5) page
            where named.channel_id = $1
            order by 1 %%1$s limit $5""".formatted(SELECT, THROUGH_GROUPS);

    private static final String OPTED_OUT =
            "select user_id from mute where channel_id = $1 union all select user_id from opt_out where channel_id = $1";

    private static final String ANY_RESUMED = """
            select from unnest($1::bigint[], $2::bigint[]) as head (channel, position)
            join subscription on channel_id = channel and resumes_after < position
            where resumes_after is not null limit 1""";

    public record InboxEntry(ChannelSubscription subscription, String channelType) {
        public long channelId() {
            return subscription.channelId();
        }
    }

    private final String inbox;
    private final Pool pool;

    SubscriptionQueries(Limits limits, Pool pool) {
        this.pool = pool;
        // Paused subscriptions do not count towards a user's limit, so an inbox has a bound of its own.
        inbox = INBOX.formatted(4L * limits.subscriptionsPerUser());
    }

    /** Those past a position that the user's token may see. Past the bound, those that groups give are left out first. */
    public Uni<List<InboxEntry>> inboxOf(Caller.User user, long after) {
        return Sql.list(
                pool,
                inbox,
                row -> new InboxEntry(read(row), row.getString(4)),
                user.id(),
                user.has(Scope.MESSAGES),
                after);
    }

    /** With those that groups give. */
    Uni<List<ChannelSubscription>> allOf(List<Long> channelIds, int limit) {
        return Sql.list(pool, WITH_GROUPS + limit, SubscriptionQueries::read, Sql.ids(channelIds));
    }

    Uni<List<Long>> optedOutOf(long channelId) {
        return Sql.list(pool, OPTED_OUT, row -> row.getLong(0), channelId);
    }

    /** Newest first. The limit is one of a few constants. */
    Uni<List<ChannelSubscription>> of(List<Long> channelIds, int limit) {
        return Sql.list(pool, OF_CHANNELS + limit, SubscriptionQueries::read, Sql.ids(channelIds));
    }

    /** Takes each channel's position. */
    Uni<Boolean> anyResumedBy(Map<Long, Long> positions) {
        return Sql.list(pool, ANY_RESUMED, row -> row, Sql.ids(positions.keySet()), Sql.ids(positions.values()))
                .map(found -> !found.isEmpty());
    }

    Uni<Page<ChannelSubscription>> activeIn(long channelId, long channelPosition, Window window) {
        return Sql.list(
                        pool,
                        ACTIVE.formatted(window.direction()),
                        SubscriptionQueries::read,
                        channelId,
                        channelPosition,
                        window.after(),
                        window.before(),
                        (long) window.fetchLimit())
                .map(fetched -> window.page(fetched, ChannelSubscription::position));
    }

    Uni<List<Long>> mutedBy(long userId) {
        return Sql.list(pool, "select channel_id from mute where user_id = $1", row -> row.getLong(0), userId);
    }

    private static ChannelSubscription read(Row row) {
        return new ChannelSubscription(row.getLong(0), row.getLong(1), row.getLong(2), row.getLong(3));
    }
}
