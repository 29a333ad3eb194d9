package io.parley.channels.subscription;

import static java.util.stream.Collectors.toSet;

import io.parley.access.ChannelAccess;
import io.parley.channels.subscription.SubscriptionChanges.Change;
import io.parley.channels.subscription.SubscriptionChanges.Counts;
import io.parley.channels.subscription.SubscriptionChanges.State;
import io.parley.channels.subscription.SubscriptionChanges.SubscriptionKey;
import io.parley.events.InboxEvent;
import io.parley.events.SubscriptionEvent;
import io.parley.persistence.Columns;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Changes subscriptions and mutes, within a transaction that has locked the whole database. */
@Singleton
public class SubscriptionStore {
    static final Columns<SubscriptionKey> KEYS = new Columns<SubscriptionKey>()
            .bigint("channel_id", SubscriptionKey::channelId)
            .bigint("user_id", SubscriptionKey::userId);

    private static final Columns<Change> SUBSCRIPTIONS = new Columns<Change>()
            .bigint("channel_id", change -> change.key().channelId())
            .bigint("user_id", change -> change.key().userId())
            .bigint("resumes_after", change -> change.after().resumesAfter());

    /** The limits keep it to lookups by index, however small the tables were when it was planned. */
    private static final String STATES = """
            select given.channel_id, given.user_id, s.id is not null, s.resumes_after, m.id is not null,
                   exists (select from opt_out o where (o.user_id, o.channel_id) = (given.user_id, given.channel_id) offset 0)
            from %s
            left join lateral (select id, resumes_after from subscription
                               where user_id = given.user_id and channel_id = given.channel_id limit 1) s on true
            left join lateral (select id from mute where user_id = given.user_id and channel_id = given.channel_id limit 1) m on true""".formatted(KEYS.rows());

    private static final String COUNTS = """
            select asked, (select count(*)::int from subscription where user_id = asked and resumes_after is null),
                   (select count(*)::int from mute where user_id = asked)
            from unnest($1::bigint[]) as asked""";

    private static final String DELETE =
            "delete from %s where (channel_id, user_id) in (select * from " + KEYS.rows() + ")";
    static final String DELETE_SUBSCRIPTIONS = DELETE.formatted("subscription");
    private static final String DELETE_MUTES = DELETE.formatted("mute");
    private static final String DELETE_OPT_OUTS = DELETE.formatted("opt_out");
    private static final String INSERT_OPT_OUTS = KEYS.insertInto("opt_out");
    private static final String INSERT_SUBSCRIPTIONS = SUBSCRIPTIONS.insertInto("subscription");
    private static final String INSERT_MUTES = KEYS.insertInto("mute");

    private static final String RESUME = """
            update subscription set id = default, resumes_after = null
            from unnest($1::bigint[], $2::bigint[]) as head (channel, position)
            where channel_id = channel and resumes_after < position returning channel_id, user_id""";

    private final Counts max;

    SubscriptionStore(Limits limits) {
        max = new Counts(limits.subscriptionsPerUser(), limits.mutedChannelsPerUser());
    }

    /** For channels that are still to be stored, so that nobody has subscribed to or muted them. */
    public Uni<SubscriptionChanges> loadForNewChannels(SqlClient sql, Set<Long> userIds) {
        return countsOf(sql, userIds).map(counts -> new SubscriptionChanges(Map.of(), counts, max));
    }

    Uni<SubscriptionChanges> load(SqlClient sql, List<SubscriptionKey> keys) {
        return Unis.both(
                Sql.map(
                        sql,
                        STATES,
                        row -> new SubscriptionKey(row.getLong(0), row.getLong(1)),
                        row -> new State(row.getBoolean(2), row.getLong(3), row.getBoolean(4), row.getBoolean(5)),
                        KEYS.parametersOf(keys)),
                countsOf(sql, keys.stream().map(SubscriptionKey::userId).collect(toSet())),
                (states, counts) -> new SubscriptionChanges(states, counts, max));
    }

    /** A subscription that starts again is a new row, so that a reader following the list sees it. */
    public Uni<Void> save(SqlTransaction transaction, SubscriptionChanges changes) {
        List<Change> all = changes.all();
        transaction.writeRowsAtCommit(
                DELETE_SUBSCRIPTIONS,
                KEYS,
                keysWhere(all, change -> change.before().subscribed()));
        transaction.writeRowsAtCommit(
                DELETE_MUTES, KEYS, keysWhere(all, change -> change.before().muted()));
        transaction.writeRowsAtCommit(
                INSERT_SUBSCRIPTIONS,
                SUBSCRIPTIONS,
                all.stream().filter(change -> change.after().subscribed()).toList());
        transaction.writeRowsAtCommit(
                INSERT_MUTES, KEYS, keysWhere(all, change -> change.after().muted()));
        transaction.writeRowsAtCommit(
                DELETE_OPT_OUTS, KEYS, keysWhere(all, change -> change.before().optedOut()));
        transaction.writeRowsAtCommit(
                INSERT_OPT_OUTS, KEYS, keysWhere(all, change -> change.after().optedOut()));
        return transaction.publish(all.stream()
                .filter(change ->
                        change.before().refusesGroups() != change.after().refusesGroups())
                .map(change -> new InboxEvent.OptOutChanged(
                        change.key().channelId(),
                        change.key().userId(),
                        change.after().refusesGroups()))
                .toList());
    }

    /** As {@link SubscriptionChanges#invite}, for a transaction that changes no other subscription after it. */
    public Uni<Void> invite(SqlTransaction transaction, ChannelAccess channel, Set<Long> userIds) {
        if (userIds.isEmpty()) {
            return Unis.done();
        }
        return load(
                        transaction.sql(),
                        userIds.stream()
                                .map(user -> new SubscriptionKey(channel.id(), user))
                                .toList())
                .chain(changes -> {
                    List<SubscriptionEvent> events = changes.invite(channel, userIds);
                    return save(transaction, changes).chain(() -> transaction.publish(events));
                });
    }

    /** Takes each channel's position. */
    Uni<Void> resume(SqlTransaction transaction, Map<Long, Long> positions) {
        return Sql.list(
                        transaction.sql(),
                        RESUME,
                        row -> new SubscriptionKey(row.getLong(0), row.getLong(1)),
                        Sql.ids(positions.keySet()),
                        Sql.ids(positions.values()))
                .map(resumed -> SubscriptionChanges.eventsOf(resumed, SubscriptionEvent.Started::new))
                .chain(transaction::publish);
    }

    private static Uni<Map<Long, Counts>> countsOf(SqlClient sql, Set<Long> userIds) {
        return userIds.isEmpty()
                ? Unis.just(Map.of())
                : Sql.map(
                        sql,
                        COUNTS,
                        row -> row.getLong(0),
                        row -> new Counts(row.getInteger(1), row.getInteger(2)),
                        Sql.ids(userIds));
    }

    private static List<SubscriptionKey> keysWhere(List<Change> changes, Predicate<Change> wanted) {
        return changes.stream().filter(wanted).map(Change::key).toList();
    }
}
