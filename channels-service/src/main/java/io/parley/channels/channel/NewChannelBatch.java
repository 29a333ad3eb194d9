package io.parley.channels.channel;

import io.parley.channels.subscription.SubscriptionChanges;
import io.parley.events.ChannelEvent;
import io.parley.events.Event;
import io.parley.persistence.Decision;
import io.parley.persistence.IdempotencyKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides the new channels of one transaction in order, each as if those before it were stored. */
final class NewChannelBatch {
    record Request(Channel wanted, Optional<IdempotencyKey> key, Set<Long> invitees) {}

    private record KeyName(long userId, String key) {
        KeyName(IdempotencyKey key) {
            this(key.userId(), key.key());
        }
    }

    private record Keyed(Channel channel, String requestDigest) {}

    private final Map<KeyName, Keyed> byKey = new HashMap<>();
    private final Map<String, Channel> byMembers;
    private final Iterator<Long> freshIds;
    private final SubscriptionChanges subscriptions;
    private final List<ChannelRows.Written> created = new ArrayList<>();

    NewChannelBatch(
            List<ChannelRows.Written> madeWithKeys,
            Map<String, Channel> byMembersDigest,
            List<Long> freshIds,
            SubscriptionChanges subscriptions) {
        madeWithKeys.forEach(this::rememberKey);
        this.byMembers = new HashMap<>(byMembersDigest);
        this.freshIds = freshIds.iterator();
        this.subscriptions = subscriptions;
    }

    Decision<Channel> decide(Request request) {
        return request.key()
                .flatMap(this::madeWith)
                .or(() -> request.wanted().membersDigest().map(byMembers::get))
                .map(earlier -> Decision.accept(earlier, List.of()))
                .orElseGet(() -> create(request));
    }

    List<ChannelRows.Written> created() {
        return created;
    }

    SubscriptionChanges subscriptions() {
        return subscriptions;
    }

    /** Refuses a key that made a channel from a different request. */
    private Optional<Channel> madeWith(IdempotencyKey key) {
        Optional<Keyed> earlier = Optional.ofNullable(byKey.get(new KeyName(key)));
        earlier.ifPresent(first -> key.requireSameRequestAs(first.requestDigest()));
        return earlier.map(Keyed::channel);
    }

    private Decision<Channel> create(Request request) {
        Channel channel = request.wanted().nextVersion(freshIds.next());
        ChannelRows.Written row = new ChannelRows.Written(channel, request.key());
        created.add(row);
        rememberKey(row);
        channel.membersDigest().ifPresent(digest -> byMembers.put(digest, channel));

        List<Event> events = new ArrayList<>();
        events.add(new ChannelEvent.Created(channel.access(), channel.annotations()));
        events.addAll(subscriptions.invite(channel.access(), request.invitees()));
        return Decision.accept(channel, events);
    }

    private void rememberKey(ChannelRows.Written row) {
        row.key().ifPresent(key -> byKey.put(new KeyName(key), new Keyed(row.channel(), key.requestDigest())));
    }
}
