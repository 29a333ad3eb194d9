package io.parley.channels.subscription;

import com.google.common.collect.Lists;
import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.database.Queries;
import io.parley.database.Sql;
import io.parley.database.Transaction;
import io.parley.events.SubscriptionEvent;
import io.parley.service.Limits;
import io.parley.service.Unis;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** Changes subscriptions, publishing each change. */
@ApplicationScoped
public class SubscriptionStore implements PanacheRepositoryBase<SubscriptionRow, Long> {
    private static final int USERS_PER_EVENT = 10_000;

    /** A subscription that starts again takes a new position, so that a reader following the list sees it. */
    private static final String START = """
            with started as (
                insert into subscription (channel_id, user_id)
                select ?1, invitee from unnest(cast(?2 as bigint[])) as invitee
                where not exists (select from mute m where m.channel_id = ?1 and m.user_id = invitee)
                  and (select count(*) from subscription s where s.user_id = invitee and s.resumes_after is null) < %d
                on conflict (user_id, channel_id) do update set id = excluded.id, resumes_after = null
                    where subscription.resumes_after is not null
                returning user_id)
            select user_id from started""";

    private static final String RESUME = """
            with resumed as (
                update subscription set id = default, resumes_after = null where channel_id = ?1 and resumes_after < ?2 returning user_id)
            select user_id from resumed""";

    private static final String END_ALL_EXCEPT = """
            with ended as (
                delete from subscription where channel_id = ?1 and user_id not in (select unnest(cast(?2 as bigint[]))) returning user_id)
            select user_id from ended""";

    private final String start;

    SubscriptionStore(Limits limits) {
        start = START.formatted(limits.subscriptionsPerUser());
    }

    /** Subscribes those who may read the channel, have not muted it and have room for it. */
    public Uni<Void> invite(Transaction transaction, ChannelAccess channel, Set<Long> userIds) {
        List<Long> readers = userIds.stream()
                .filter(user -> channel.roleOf(user).includes(Role.READER))
                .sorted()
                .toList();
        if (readers.isEmpty()) {
            return Unis.done();
        }
        return change(transaction, start, channel.id(), Sql.ids(readers), SubscriptionEvent.Started::new);
    }

    /** After a change to a channel, ends the subscriptions that it no longer allows. */
    public Uni<Void> endThoseShutOut(Transaction transaction, ChannelAccess channel) {
        if (channel.openToAllUsers() && !channel.isInactive()) {
            return Unis.done();
        }
        Set<Long> kept = channel.isInactive() ? Set.of() : channel.members();
        return change(transaction, END_ALL_EXCEPT, channel.id(), Sql.ids(kept), SubscriptionEvent.Ended::new);
    }

    Uni<Void> end(Transaction transaction, long channelId, long userId) {
        return remove(channelId, userId)
                .chain(removed -> removed
                        ? transaction.publish(new SubscriptionEvent.Ended(channelId, Set.of(userId)))
                        : Unis.done());
    }

    Uni<Void> pause(Transaction transaction, long channelId, long userId, long resumesAfter) {
        return remove(channelId, userId)
                .chain(() -> persistAndFlush(new SubscriptionRow(channelId, userId, resumesAfter)))
                .chain(() -> transaction.publish(new SubscriptionEvent.Paused(channelId, userId, resumesAfter)));
    }

    Uni<Void> resume(Transaction transaction, long channelId, long channelPosition) {
        return change(transaction, RESUME, channelId, channelPosition, SubscriptionEvent.Started::new);
    }

    Uni<Boolean> has(long channelId, long userId) {
        return count("channelId = ?1 and userId = ?2", channelId, userId).map(found -> found > 0);
    }

    Uni<Boolean> hasRunning(long channelId, long userId) {
        return count("channelId = ?1 and userId = ?2 and resumesAfter is null", channelId, userId)
                .map(found -> found > 0);
    }

    private Uni<Boolean> remove(long channelId, long userId) {
        return delete("channelId = ?1 and userId = ?2", channelId, userId).map(removed -> removed > 0);
    }

    /** Runs a statement that gives the users it changed, and publishes them in events of a size that Kafka takes. */
    private Uni<Void> change(
            Transaction transaction,
            String sql,
            long channelId,
            Object whom,
            BiFunction<Long, Set<Long>, SubscriptionEvent> event) {
        return Queries.list(Long.class, sql, channelId, whom)
                .map(changed -> Lists.partition(changed, USERS_PER_EVENT).stream()
                        .map(users -> event.apply(channelId, Set.copyOf(users)))
                        .toList())
                .chain(transaction::publish);
    }
}
