package io.parley.channels.view;

import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import io.parley.channels.subscription.ChannelSubscription;
import io.parley.persistence.Columns;
import io.parley.persistence.QueryBatcher;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads how users follow channels, in one statement for any number of either. */
@Singleton
class SubscriptionStateStore {

    record Key(long userId, long channelId) {}

    private static final Columns<Key> KEYS =
            new Columns<Key>().bigint("user_id", Key::userId).bigint("channel_id", Key::channelId);

    /** A row for each key, and one with no user for each channel in {@code $3}. Subqueries keep to the indexes. */
    private static final String SELECT = """
            select given.user_id, given.channel_id, own.id, own.resumes_after,
                (select true from mute m where (m.user_id, m.channel_id) = (given.user_id, given.channel_id)) as muted,
                null::bigint as running, null::bigint[] as paused
            from %s left join lateral (
                select id, resumes_after from subscription s where (s.user_id, s.channel_id) = (given.user_id, given.channel_id)
                union all
                select id, null from group_subscription s where (s.user_id, s.channel_id) = (given.user_id, given.channel_id)
                limit 1) own on true
            union all
            select null, counted, null, null, null,
                (select count(*) from subscription where channel_id = counted and resumes_after is null)
                    + case when exists (select from channel_group where channel_id = counted) then group_subscribers(counted) else 0 end,
                array(select resumes_after from subscription where channel_id = counted and resumes_after is not null)
            from unnest($3::bigint[]) as counted""".formatted(KEYS.rows());

    private static final String SELECT_ALL = """
            select user_id, channel_id, id, resumes_after,
                (select true from mute m where (m.user_id, m.channel_id) = (s.user_id, s.channel_id)) as muted
            from unnest(%s) as whole, lateral (select * from subscription where channel_id = whole offset 0) s""".formatted(Sql.hideSizeFromPlanner("$1::bigint[]"));

    private final QueryBatcher batcher;

    SubscriptionStateStore(QueryBatcher batcher) {
        this.batcher = batcher;
    }

    /** Subscribers are counted only in the channels named, since a broadcast may have very many. */
    Uni<Map<Key, SubscriptionState>> of(Collection<Key> keys, Collection<Long> counted) {
        if (keys.isEmpty()) {
            return Unis.just(Map.of());
        }
        Object[] columns = KEYS.parametersOf(keys.stream().distinct().toList());
        return batcher.list(SELECT, row -> row, columns[0], columns[1], Sql.ids(Set.copyOf(counted)))
                .map(SubscriptionStateStore::read);
    }

    /** For every subscriber of these channels, which have no groups. A row costs a quarter of what it does when asked for by its key. */
    Uni<Map<Key, SubscriptionState>> ofAllIn(Set<Long> channelIds) {
        return channelIds.isEmpty()
                ? Unis.just(Map.of())
                : batcher.list(SELECT_ALL, row -> row, (Object) Sql.ids(channelIds))
                        .map(rows -> followingIn(rows, countedIn(rows)));
    }

    private static Map<Long, SubscriptionState.Subscribers> countedIn(List<Row> rows) {
        return rows.stream()
                .collect(groupingBy(
                        row -> row.getLong("channel_id"), collectingAndThen(toList(), SubscriptionStateStore::count)));
    }

    private static SubscriptionState.Subscribers count(List<Row> subscriptions) {
        List<Long> paused = subscriptions.stream()
                .map(row -> row.getLong("resumes_after"))
                .filter(Objects::nonNull)
                .toList();
        return new SubscriptionState.Subscribers(subscriptions.size() - paused.size(), paused);
    }

    private static Map<Key, SubscriptionState> read(List<Row> rows) {
        Map<Long, SubscriptionState.Subscribers> counts = rows.stream()
                .filter(row -> row.getLong("user_id") == null)
                .collect(toMap(row -> row.getLong("channel_id"), SubscriptionStateStore::subscribersIn));
        return followingIn(rows, counts);
    }

    private static Map<Key, SubscriptionState> followingIn(
            List<Row> rows, Map<Long, SubscriptionState.Subscribers> counts) {
        return rows.stream()
                .filter(row -> row.getLong("user_id") != null)
                .collect(toMap(
                        row -> new Key(row.getLong("user_id"), row.getLong("channel_id")),
                        row -> new SubscriptionState(
                                subscriptionIn(row),
                                row.getBoolean("muted") != null,
                                counts.get(row.getLong("channel_id")))));
    }

    private static @Nullable ChannelSubscription subscriptionIn(Row row) {
        Long position = row.getLong("id");
        return position == null
                ? null
                : new ChannelSubscription(
                        position, row.getLong("channel_id"), row.getLong("user_id"), row.getLong("resumes_after"));
    }

    private static SubscriptionState.Subscribers subscribersIn(Row row) {
        return new SubscriptionState.Subscribers(row.getInteger("running"), List.of(row.getArrayOfLongs("paused")));
    }
}
