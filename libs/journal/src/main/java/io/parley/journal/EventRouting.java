package io.parley.journal;

import static java.util.stream.Collectors.toSet;

import io.parley.access.ChannelAccess;
import io.parley.api.post.Timeline;
import io.parley.api.user.Follow;
import io.parley.events.AutomationEvent;
import io.parley.events.ChannelEvent;
import io.parley.events.Event;
import io.parley.events.EventType;
import io.parley.events.FollowChanged;
import io.parley.events.InboxEvent;
import io.parley.events.MarkerEvent;
import io.parley.events.MemberEvent;
import io.parley.events.MessageEvent;
import io.parley.events.PostEvent;
import io.parley.events.StarEvent;
import io.parley.events.StreamEvent;
import io.parley.events.SubscriptionEvent;
import io.parley.events.TokenEvent;
import io.parley.events.UserEvent;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Whom an event is for, among user streams. It may name too many: each stream decides its own access.
 *
 * @param inboxChange what it does to inboxes
 * @param post for the home timelines that it belongs in
 */
public record EventRouting(
        Set<RoutingKey> keys,
        @Nullable InboxChange inboxChange,
        @Nullable PostRouting post) {

    private static final EventRouting NOBODY = new EventRouting(Set.of(), null, null);

    /**
     * A channel, of this version or a later one, looks different in some inboxes.
     *
     * @param mayHaveGroups whether it may be in more inboxes than those of its subscribers
     */
    public record InboxChange(long channelId, int version, boolean mayHaveGroups, Kind kind) {
        public InboxChange(long channelId, Kind kind) {
            this(channelId, 0, false, kind);
        }

        public enum Kind {
            FOR_ALL_SUBSCRIBERS,
            FOR_NAMED_INBOXES,
            LEAVES_NAMED_INBOXES
        }
    }

    public static EventRouting of(Event event) {
        return switch (EventType.of(event)) {
            case MESSAGE_CREATED, MESSAGE_DELETED -> ofMessage((MessageEvent) event);
            case CHANNEL_CREATED -> ofNewChannel(((ChannelEvent) event).channel());
            case CHANNEL_UPDATED -> ofChannel(((ChannelEvent) event).channel());
            case SUBSCRIPTION_STARTED -> ofSubscription((SubscriptionEvent) event, InboxChange.Kind.FOR_NAMED_INBOXES);
            case SUBSCRIPTION_ENDED, SUBSCRIPTION_PAUSED ->
                ofSubscription((SubscriptionEvent) event, InboxChange.Kind.LEAVES_NAMED_INBOXES);
            case GROUP_MEMBERS_CHANGED, WORKSPACE_MEMBERS_CHANGED ->
                forEach(((MemberEvent.Versioned) event).removed(), RoutingKey.User::new);
            case INBOXES_CHANGED -> ofInboxes((InboxEvent.Changed) event);
            case MARKER_MOVED -> ofMarker((MarkerEvent.Moved) event);
            case POST_CREATED, POST_REVISED, POST_DELETED -> ofPost(PostRouting.of((PostEvent) event));
            case STAR_ADDED, STAR_REMOVED ->
                only(new RoutingKey.OfTimeline(Timeline.Kind.STARS.of(((StarEvent) event).userId())));
            case FOLLOW_CHANGED -> ofFollow(((FollowChanged) event).follow());
            case USER_UPDATED -> only(new RoutingKey.User(((UserEvent) event).userId()));
            case GRANT_CHANGED -> only(new RoutingKey.User(((TokenEvent.GrantChanged) event).userId()));
            case TOKEN_REVOKED -> ofRevocation(((TokenEvent.Revoked) event).userId());
            case ITEM_TRACKED -> only(new RoutingKey.User(((AutomationEvent) event).userId()));
            case STREAM_RESUMED, STREAM_SUBSCRIBED, STREAM_UNSUBSCRIBED, STREAM_DELETED ->
                only(new RoutingKey.Connection(((StreamEvent) event).connectionId()));
            case ROLES_CHANGED,
                    GROUP_CREATED,
                    GROUP_RENAMED,
                    GROUP_DELETED,
                    OPTOUT_CHANGED,
                    TALLY_CHANGED,
                    FILE_CREATED,
                    FILE_UPDATED,
                    FILE_DELETED,
                    MARKER_REQUESTED,
                    USER_CREATED,
                    USER_DELETED,
                    USER_RECOUNTED,
                    FOLLOW_COPIED,
                    RELATION_CHANGED,
                    USER_SIGNEDIN -> NOBODY;
        };
    }

    /** Goes through whichever set is smaller, since one event may name thousands of users. */
    public boolean matchesAny(Set<RoutingKey> others) {
        return keys.size() <= others.size() ? anyIn(keys, others) : anyIn(others, keys);
    }

    /** The change, if it is for the inbox of each of the channel's subscribers. */
    public Optional<InboxChange> forSubscribers() {
        return inboxChange != null && inboxChange.kind() == InboxChange.Kind.FOR_ALL_SUBSCRIBERS
                ? Optional.of(inboxChange)
                : Optional.empty();
    }

    private static EventRouting ofMessage(MessageEvent event) {
        return inChannel(event.message().channelId(), event.channelVersion(), event.membershipVersion() != null);
    }

    private static EventRouting ofChannel(ChannelAccess channel) {
        return inChannel(channel.id(), channel.version(), channel.hasGroups());
    }

    /** Its subscribers have an event of their own. */
    private static EventRouting ofNewChannel(ChannelAccess channel) {
        return channel.hasGroups() ? ofChannel(channel) : NOBODY;
    }

    private static EventRouting ofInboxes(InboxEvent.Changed change) {
        return change.groupIds().isEmpty()
                ? forEach(change.userIds(), RoutingKey.Inbox::new)
                : only(RoutingKey.EVERY_STREAM);
    }

    private static EventRouting forEach(Set<Long> userIds, Function<Long, RoutingKey> key) {
        return new EventRouting(userIds.stream().map(key).collect(toSet()), null, null);
    }

    private static EventRouting inChannel(long id, int version, boolean mayHaveGroups) {
        return new EventRouting(
                Set.of(new RoutingKey.Channel(id)),
                new InboxChange(id, version, mayHaveGroups, InboxChange.Kind.FOR_ALL_SUBSCRIBERS),
                null);
    }

    private static EventRouting ofSubscription(SubscriptionEvent change, InboxChange.Kind kind) {
        Set<RoutingKey> keys = new HashSet<>(Set.of(new RoutingKey.Channel(change.channelId())));
        change.userIds().forEach(user -> keys.add(new RoutingKey.Inbox(user)));
        return new EventRouting(keys, new InboxChange(change.channelId(), kind), null);
    }

    private static EventRouting ofMarker(MarkerEvent.Moved moved) {
        return new EventRouting(
                Set.of(new RoutingKey.User(moved.userId()), new RoutingKey.Inbox(moved.userId())),
                moved.marker()
                        .channelId()
                        .map(id -> new InboxChange(id, InboxChange.Kind.FOR_NAMED_INBOXES))
                        .orElse(null),
                null);
    }

    private static EventRouting ofPost(PostRouting post) {
        return new EventRouting(
                post.timelines().stream()
                        .<RoutingKey>map(RoutingKey.OfTimeline::new)
                        .collect(toSet()),
                null,
                post);
    }

    private static EventRouting ofFollow(Follow follow) {
        return only(
                new RoutingKey.OfTimeline(Timeline.Kind.FOLLOWING.of(follow.userId())),
                new RoutingKey.OfTimeline(Timeline.Kind.FOLLOWERS.of(follow.targetId())));
    }

    private static EventRouting ofRevocation(@Nullable Long userId) {
        return only(userId == null ? RoutingKey.EVERY_STREAM : new RoutingKey.User(userId));
    }

    private static EventRouting only(RoutingKey... keys) {
        return new EventRouting(Set.of(keys), null, null);
    }

    private static boolean anyIn(Set<RoutingKey> few, Set<RoutingKey> many) {
        for (RoutingKey one : few) {
            if (many.contains(one)) {
                return true;
            }
        }
        return false;
    }
}
