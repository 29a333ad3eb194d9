package io.parley.streaming.user.session;

import static java.util.Objects.requireNonNull;

import io.parley.api.post.Timeline;
import io.parley.api.stream.Subscription;
import io.parley.journal.Recipient;
import io.parley.journal.Recipients;
import io.parley.runtime.Unis;
import io.parley.streaming.user.feed.InboxMembership;
import io.parley.streaming.user.feed.StreamAudience;
import io.parley.streaming.user.feed.Viewer;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The subscriptions that are in force at one session's position, and so the recipients that it belongs to. */
final class ActiveSubscriptions {

    private static final Set<Recipient> HOME_TIMELINES =
            Set.of(new Recipient.OfTimeline(Timeline.PERSONAL), new Recipient.OfTimeline(Timeline.UNIFIED));

    private final String connectionId;
    private final Viewer viewer;
    private final Recipient inbox;
    private final int serial;
    private final StreamAudience audience;
    private final Set<Recipient> recipients;
    private final boolean hasInbox;
    private final boolean hasHomeTimeline;

    ActiveSubscriptions(String connectionId, Viewer viewer, int serial, List<Subscription> subscriptions) {
        this.connectionId = connectionId;
        this.viewer = viewer;
        this.inbox = new Recipient.Inbox(viewer.user().id());
        this.serial = serial;
        this.audience = new StreamAudience(viewer, subscriptions);
        this.recipients = Set.copyOf(recipientsWith(subscriptions));
        this.hasInbox = recipients.contains(inbox);
        this.hasHomeTimeline = !Collections.disjoint(recipients, HOME_TIMELINES);
    }

    /** The new one takes the place of any other with its id. */
    ActiveSubscriptions with(Subscription added) {
        Map<String, Subscription> byId = new LinkedHashMap<>();
        audience.subscriptions().forEach(one -> byId.put(one.id(), one));
        byId.put(added.id(), added);
        return new ActiveSubscriptions(connectionId, viewer, added.serial(), List.copyOf(byId.values()));
    }

    ActiveSubscriptions without(String id, int nextSerial) {
        List<Subscription> rest = audience.subscriptions().stream()
                .filter(one -> !one.id().equals(id))
                .toList();
        return new ActiveSubscriptions(connectionId, viewer, nextSerial, rest);
    }

    /** Whether the subscription would only replace one that sends the same. */
    boolean hasEquivalent(Subscription added) {
        return audience.subscriptions().stream()
                .anyMatch(one -> one.id().equals(added.id())
                        && one.followsSameAs(added)
                        && one.filter().equals(added.filter()));
    }

    /** False only if it is certain, at next to no cost, that an event with these recipients is not for the stream. */
    boolean mayMatch(Recipients named, InboxMembership membership) {
        return named.namesAnyOf(recipients)
                || (hasHomeTimeline && named.post() != null)
                || (hasInbox
                        && named.forSubscribers()
                                .filter(change -> membership.mayInclude(
                                        change.channelId(), viewer.user().id()))
                                .isPresent());
    }

    /** What an event with these recipients does to the stream's inbox, if it has one. */
    Uni<Optional<Recipients.InboxChange>> inboxChangeIn(Recipients named, InboxMembership membership) {
        Recipients.InboxChange change = named.inboxChange();
        if (!hasInbox || change == null) {
            return Unis.just(Optional.empty());
        }
        Uni<Boolean> applies = named.forSubscribers().isPresent()
                ? membership.includes(change.channelId(), change.version(), Long.MAX_VALUE, viewer)
                : Unis.just(named.named().contains(inbox));
        return applies.map(yes -> yes ? Optional.of(change) : Optional.empty());
    }

    int serial() {
        return serial;
    }

    StreamAudience audience() {
        return audience;
    }

    Set<Recipient> recipients() {
        return recipients;
    }

    boolean hasInbox() {
        return hasInbox;
    }

    private List<Recipient> recipientsWith(List<Subscription> subscriptions) {
        List<Recipient> all = new ArrayList<>(List.of(
                Recipient.EVERY_STREAM,
                new Recipient.Connection(connectionId),
                new Recipient.User(viewer.user().id())));
        subscriptions.forEach(subscription -> all.add(recipientFor(subscription)));
        return all;
    }

    private Recipient recipientFor(Subscription subscription) {
        return switch (subscription.feed()) {
            case INBOX -> inbox;
            case MESSAGES, SUBSCRIBERS -> new Recipient.Channel(requireNonNull(subscription.channelId()));
            case TIMELINE -> new Recipient.OfTimeline(subscription.followed().list());
            case TOKEN, TRACK -> new Recipient.User(viewer.user().id());
        };
    }
}
