package io.parley.channels.subscription;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.channels.channel.Channel;
import io.parley.channels.channel.ChannelStore;
import io.parley.channels.subscription.SubscriptionChanges.SubscriptionKey;
import io.parley.events.SubscriptionEvent;
import io.parley.persistence.Decision;
import io.parley.persistence.GroupCommit;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Commits changes to subscriptions and mutes, many to a transaction. It holds the lock that changes to channels take, so a
 * subscription cannot slip in behind the removal that would have ended it.
 */
@Singleton
public class SubscriptionWriter {
    /** Gets the channel's access as it is under the lock. To refuse, it throws before it changes anything. */
    @FunctionalInterface
    interface Rule {
        List<SubscriptionEvent> apply(SubscriptionChanges changes, ChannelAccess channel);
    }

    private record Request(Channel seen, Set<Long> userIds, Rule rule) {
        Stream<SubscriptionKey> keys() {
            return userIds.stream().map(user -> new SubscriptionKey(seen.id(), user));
        }

        Decision<Channel> decide(Map<Long, Channel> current, SubscriptionChanges changes) {
            Channel channel = requireNonNull(current.get(seen.id()));
            return Decision.accept(channel, rule.apply(changes, channel.access()));
        }
    }

    private final ChannelStore channels;
    private final SubscriptionStore store;
    private final GroupCommit<Request, Channel> commits;

    SubscriptionWriter(Pool pool, ChannelStore channels, SubscriptionStore store) {
        this.channels = channels;
        this.store = store;
        this.commits = new GroupCommit<>(pool, any -> WriteLock.WHOLE_DATABASE, this::decide);
    }

    /** As {@link SubscriptionChanges#invite}. */
    public Uni<Channel> invite(Caller.User inviter, Channel seen, Set<Long> userIds) {
        return change(inviter, seen, userIds, (changes, channel) -> changes.invite(channel, userIds));
    }

    /** The rule may concern only these users. Gives the channel as the rule saw it. */
    Uni<Channel> change(Caller.User asker, Channel seen, Set<Long> userIds, Rule rule) {
        return commits.submit(asker.id(), new Request(seen, userIds, rule));
    }

    private Uni<List<Decision<Channel>>> decide(SqlTransaction transaction, List<Request> requests) {
        List<SubscriptionKey> keys = requests.stream().flatMap(Request::keys).toList();
        return Unis.both(
                        currentChannels(transaction, requests, keys),
                        store.load(transaction.sql(), keys),
                        (current, changes) -> {
                            List<Decision<Channel>> decisions =
                                    Decision.each(requests, request -> request.decide(current, changes));
                            return store.save(transaction, changes).replaceWith(decisions);
                        })
                .chain(saved -> saved);
    }

    /** Memberships are read again in any case, since a change to one gives a channel no new version. */
    private Uni<Map<Long, Channel>> currentChannels(
            SqlTransaction transaction, List<Request> requests, List<SubscriptionKey> keys) {
        List<Channel> seen = requests.stream().map(Request::seen).toList();
        return channels.changedSince(transaction.sql(), seen)
                .map(newer -> seen.stream()
                        .map(channel -> newer.getOrDefault(channel.id(), channel))
                        .toList())
                .chain(current -> channels.resolve(
                        transaction.sql(),
                        current,
                        keys.stream().map(SubscriptionKey::userId).toList()))
                .map(resolved -> resolved.stream().collect(toMap(Channel::id, channel -> channel, (one, same) -> one)));
    }
}
