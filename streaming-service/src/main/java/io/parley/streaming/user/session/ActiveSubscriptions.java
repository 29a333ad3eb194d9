package io.parley.streaming.user.session;

import static java.util.Objects.requireNonNull;

import io.parley.api.post.Timeline;
import io.parley.api.stream.Subscription;
import io.parley.events.InboxEvent;
import io.parley.journal.Entry;
import io.parley.journal.EventRouting;
import io.parley.journal.EventRouting.InboxChange;
import io.parley.journal.RoutingKey;
import io.parley.runtime.Unis;
import io.parley.streaming.user.feed.InboxMembership;
import io.parley.streaming.user.feed.Viewer;
import io.parley.streaming.user.feed.ViewerSubscriptions;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The subscriptions that are in force at one session's position, and so the recipients that it belongs to. */
final class ActiveSubscriptions {

    private static final Set<RoutingKey> HOME_TIMELINES =
            Set.of(new RoutingKey.OfTimeline(Timeline.PERSONAL), new RoutingKey.OfTimeline(Timeline.UNIFIED));

    private final String connectionId;
    private final Viewer viewer;
    private final RoutingKey inbox;
    private final int serial;
    private final ViewerSubscriptions forViewer;
    private final Set<RoutingKey> recipients;
    private final boolean hasInbox;
    private final boolean hasHomeTimeline;

    ActiveSubscriptions(String connectionId, Viewer viewer, int serial, List<Subscription> subscriptions) {
        this.connectionId = connectionId;
        this.viewer = viewer;
        this.inbox = new RoutingKey.Inbox(viewer.user().id());
        this.serial = serial;
        this.forViewer = new ViewerSubscriptions(viewer, subscriptions);
        this.recipients = Set.copyOf(recipientsWith(subscriptions));
        this.hasInbox = recipients.contains(inbox);
        this.hasHomeTimeline = !Collections.disjoint(recipients, HOME_TIMELINES);
    }

    /** The new one takes the place of any other with its id. */
    ActiveSubscriptions with(Subscription added) {
        Map<String, Subscription> byId = new LinkedHashMap<>();
        forViewer.subscriptions().forEach(one -> byId.put(one.id(), one));
        byId.put(added.id(), added);
        return new ActiveSubscriptions(connectionId, viewer, added.serial(), List.copyOf(byId.values()));
    }

    ActiveSubscriptions without(String id, int nextSerial) {
        List<Subscription> rest = forViewer.subscriptions().stream()
                .filter(one -> !one.id().equals(id))
                .toList();
        return new ActiveSubscriptions(connectionId, viewer, nextSerial, rest);
    }

    /** Whether the subscription would only replace one that sends the same. */
    boolean hasEquivalent(Subscription added) {
        return forViewer.subscriptions().stream()
                .anyMatch(one -> one.id().equals(added.id())
                        && one.followsSameAs(added)
                        && one.filter().equals(added.filter()));
    }

    /** False only if it is certain, at next to no cost, that an event with these recipients is not for the stream. */
    boolean mayMatch(EventRouting named, InboxMembership membership) {
        return named.matchesAny(recipients)
                || (hasHomeTimeline && named.post() != null)
                || (hasInbox
                        && named.forSubscribers()
                                .filter(change -> membership.mayInclude(
                                        change, viewer.user().id()))
                                .isPresent());
    }

    /** What the entry does to the stream's inbox, if it has one. */
    Uni<List<InboxChange>> inboxChangesIn(Entry entry, InboxMembership membership) {
        if (hasInbox && entry.event() instanceof InboxEvent.Changed many) {
            return membership.concerns(many, viewer.user().id()).map(yes -> yes ? changesIn(many) : List.of());
        }
        EventRouting named = entry.routing();
        InboxChange change = named.inboxChange();
        if (!hasInbox || change == null) {
            return Unis.just(List.of());
        }
        Uni<Boolean> applies = named.forSubscribers().isPresent()
                ? membership.includes(change, Long.MAX_VALUE, viewer)
                : Unis.just(named.keys().contains(inbox));
        return applies.map(yes -> yes ? List.of(change) : List.of());
    }

    int serial() {
        return serial;
    }

    ViewerSubscriptions forViewer() {
        return forViewer;
    }

    Set<RoutingKey> recipients() {
        return recipients;
    }

    boolean hasInbox() {
        return hasInbox;
    }

    private List<RoutingKey> recipientsWith(List<Subscription> subscriptions) {
        List<RoutingKey> all = new ArrayList<>(List.of(
                RoutingKey.EVERY_STREAM,
                new RoutingKey.Connection(connectionId),
                new RoutingKey.User(viewer.user().id())));
        subscriptions.forEach(subscription -> all.add(recipientFor(subscription)));
        return all;
    }

    private RoutingKey recipientFor(Subscription subscription) {
        return switch (subscription.feed()) {
            case INBOX -> inbox;
            case MESSAGES, SUBSCRIBERS -> new RoutingKey.Channel(requireNonNull(subscription.channelId()));
            case TIMELINE -> new RoutingKey.OfTimeline(subscription.followed().list());
            case TOKEN, TRACK -> new RoutingKey.User(viewer.user().id());
        };
    }

    private static List<InboxChange> changesIn(InboxEvent.Changed many) {
        InboxChange.Kind kind =
                many.left() ? InboxChange.Kind.LEAVES_NAMED_INBOXES : InboxChange.Kind.FOR_NAMED_INBOXES;
        return many.channelIds().stream()
                .map(channel -> new InboxChange(channel, kind))
                .toList();
    }
}
