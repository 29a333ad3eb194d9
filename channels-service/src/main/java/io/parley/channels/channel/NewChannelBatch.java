package io.parley.channels.channel;

import io.parley.channels.subscription.SubscriptionChanges;
import io.parley.events.ChannelEvent;
import io.parley.events.Event;
import io.parley.persistence.Decision;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.IdempotencyResults;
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

    private final IdempotencyResults<Channel> byKey;
    private final Map<String, Channel> byMembers;
    private final Iterator<Long> freshIds;
    private final SubscriptionChanges subscriptions;
    private final List<ChannelRows.Written> created = new ArrayList<>();

    NewChannelBatch(
            IdempotencyResults<Channel> byKey,
            Map<String, Channel> byMembersDigest,
            List<Long> freshIds,
            SubscriptionChanges subscriptions) {
        this.byKey = byKey;
        this.byMembers = new HashMap<>(byMembersDigest);
        this.freshIds = freshIds.iterator();
        this.subscriptions = subscriptions;
    }

    Decision<Channel> decide(Request request) {
        return request.key()
                .flatMap(byKey::findResultIfSameRequest)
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

    private Decision<Channel> create(Request request) {
        Channel channel = request.wanted().nextVersion(freshIds.next());
        created.add(new ChannelRows.Written(channel, request.key()));
        request.key().ifPresent(key -> byKey.add(key, channel));
        channel.membersDigest().ifPresent(digest -> byMembers.put(digest, channel));

        List<Event> events = new ArrayList<>();
        events.add(new ChannelEvent.Created(channel.access(), channel.annotations()));
        events.addAll(RoleChanges.ofNew(channel.access()));
        events.addAll(subscriptions.invite(channel.access(), request.invitees()));
        return Decision.accept(channel, events);
    }
}
