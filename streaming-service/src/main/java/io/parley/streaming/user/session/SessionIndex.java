package io.parley.streaming.user.session;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.parley.access.ChannelAccess;
import io.parley.clients.api.ChannelsApi;
import io.parley.journal.JournalEventLoop;
import io.parley.journal.RoutingKey;
import io.parley.streaming.transport.CloseReason;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The sessions on this replica, by the recipients that they belong to. For the {@link JournalEventLoop} only. */
@Singleton
class SessionIndex {

    private final Map<String, Session> byId = new HashMap<>();
    private final SetMultimap<RoutingKey, Session> byRecipient = HashMultimap.create();
    private final Set<Session> withInbox = new HashSet<>();

    SessionIndex(MeterRegistry metrics) {
        metrics.gaugeMapSize("parley.open.streams", Tags.of("kind", "user"), byId);
    }

    /** Of two sockets for one stream, the later stays. */
    void add(Session session) {
        Session existing = byId.get(session.id());
        if (existing != null && existing.epoch() > session.epoch()) {
            session.close(CloseReason.REPLACED);
            return;
        }
        if (existing != null) {
            remove(existing);
            existing.close(CloseReason.REPLACED);
        }
        byId.put(session.id(), session);
        session.subscriptions().recipients().forEach(recipient -> byRecipient.put(recipient, session));
        if (session.subscriptions().hasInbox()) {
            withInbox.add(session);
        }
    }

    /** Gives whether it was here. */
    boolean remove(Session session) {
        if (!byId.remove(session.id(), session)) {
            return false;
        }
        session.subscriptions().recipients().forEach(recipient -> byRecipient.remove(recipient, session));
        withInbox.remove(session);
        return true;
    }

    void reindex(Session session, Runnable change) {
        boolean present = remove(session);
        change.run();
        if (present) {
            add(session);
        }
    }

    List<Session> all() {
        return List.copyOf(byId.values());
    }

    Optional<Session> withId(String connectionId) {
        return Optional.ofNullable(byId.get(connectionId));
    }

    Stream<Session> of(RoutingKey recipient) {
        return byRecipient.get(recipient).stream();
    }

    boolean hasInboxes() {
        return !withInbox.isEmpty();
    }

    Stream<Session> allInboxes() {
        return withInbox.stream();
    }

    /** Goes through the subscribers or the inboxes, whichever are fewer. */
    Stream<Session> inboxesOf(ChannelsApi.Subscribers subscribers) {
        return subscribers.running().size() < withInbox.size()
                ? Stream.concat(subscribers.running().stream(), subscribers.resumesAfter().keySet().stream())
                        .flatMap(user -> of(new RoutingKey.Inbox(user)))
                : withInbox.stream()
                        .filter(session -> subscribers.includes(session.user().id()));
    }

    /** Likewise through the groups' members or the inboxes. */
    Stream<Session> inboxesInGroupsOf(ChannelAccess channel) {
        return channel.memberships().sizeOf(channel.groupIds()) < withInbox.size()
                ? channel.memberships()
                        .usersIn(channel.groupIds())
                        .boxed()
                        .flatMap(user -> of(new RoutingKey.Inbox(user)))
                : withInbox.stream()
                        .filter(session ->
                                channel.isInInboxThroughGroup(session.user().id()));
    }
}
