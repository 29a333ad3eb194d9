package io.parley.streaming.user.session;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.parley.api.post.Timeline;
import io.parley.api.stream.Subscription;
import io.parley.streaming.outlet.CloseReason;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The sessions on this replica, by what may concern them. For the {@link Loop} only. */
@Singleton
class SessionIndex {
    private final Map<String, Session> byId = new HashMap<>();
    private final SetMultimap<Long, Session> byUser = HashMultimap.create();
    private final SetMultimap<Long, Session> byChannel = HashMultimap.create();
    private final SetMultimap<Long, Session> inboxesByUser = HashMultimap.create();
    private final SetMultimap<Timeline, Session> byTimeline = HashMultimap.create();

    SessionIndex(MeterRegistry metrics) {
        metrics.gaugeMapSize("parley.open.streams", Tags.of("kind", "user"), byId);
    }

    /** Of two sockets for one stream, the later stays. */
    void add(Session session) {
        Session rival = byId.get(session.id());
        if (rival != null && rival.epoch() > session.epoch()) {
            session.close(CloseReason.REPLACED);
            return;
        }
        if (rival != null) {
            remove(rival);
            rival.close(CloseReason.REPLACED);
        }
        byId.put(session.id(), session);
        byUser.put(session.user().id(), session);
        session.subscriptions().forEach(subscription -> list(session, subscription, true));
    }

    /** Gives whether it was here. */
    boolean remove(Session session) {
        if (!byId.remove(session.id(), session)) {
            return false;
        }
        byUser.remove(session.user().id(), session);
        session.subscriptions().forEach(subscription -> list(session, subscription, false));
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

    Stream<Session> ofUser(long userId) {
        return byUser.get(userId).stream();
    }

    Stream<Session> following(long channelId) {
        return byChannel.get(channelId).stream();
    }

    Stream<Session> following(Timeline timeline) {
        return byTimeline.get(timeline).stream();
    }

    boolean hasInboxes() {
        return !inboxesByUser.isEmpty();
    }

    Stream<Session> allInboxes() {
        return inboxesByUser.values().stream();
    }

    /** Goes through the users or the inboxes, whichever are fewer. */
    Stream<Session> inboxesOf(Set<Long> userIds) {
        Set<Long> fewer = userIds.size() < inboxesByUser.size() ? userIds : inboxesByUser.keySet();
        return fewer.stream().filter(userIds::contains).flatMap(user -> inboxesByUser.get(user).stream());
    }

    private void list(Session session, Subscription subscription, boolean present) {
        if (subscription.channelId() != null) {
            set(byChannel.get(subscription.channelId()), session, present);
        } else if (subscription.feed() == Subscription.Feed.INBOX) {
            set(inboxesByUser.get(session.user().id()), session, present);
        } else if (subscription.feed() == Subscription.Feed.TIMELINE) {
            set(byTimeline.get(subscription.followed().list()), session, present);
        }
    }

    private static void set(Set<Session> sessions, Session session, boolean present) {
        if (present) {
            sessions.add(session);
        } else {
            sessions.remove(session);
        }
    }
}
