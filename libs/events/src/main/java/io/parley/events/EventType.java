package io.parley.events;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The catalogue of events. A constant's name is the public CloudEvents {@code type}, so it never changes. */
public enum EventType {
    CHANNEL_CREATED(Topic.CHANNELS, ChannelEvent.Created.class),
    CHANNEL_UPDATED(Topic.CHANNELS, ChannelEvent.Updated.class),
    SUBSCRIPTION_STARTED(Topic.SUBSCRIPTIONS, SubscriptionEvent.Started.class),
    SUBSCRIPTION_ENDED(Topic.SUBSCRIPTIONS, SubscriptionEvent.Ended.class),
    SUBSCRIPTION_PAUSED(Topic.SUBSCRIPTIONS, SubscriptionEvent.Paused.class),
    ROLES_CHANGED(Topic.MEMBERS, MemberEvent.RolesChanged.class),
    GROUP_CREATED(Topic.MEMBERS, MemberEvent.GroupCreated.class),
    GROUP_RENAMED(Topic.MEMBERS, MemberEvent.GroupRenamed.class),
    GROUP_DELETED(Topic.MEMBERS, MemberEvent.GroupDeleted.class),
    GROUP_MEMBERS_CHANGED(Topic.MEMBERS, MemberEvent.GroupChanged.class),
    WORKSPACE_MEMBERS_CHANGED(Topic.MEMBERS, MemberEvent.WorkspaceChanged.class),
    MESSAGE_CREATED(Topic.MESSAGES, MessageEvent.Created.class),
    MESSAGE_DELETED(Topic.MESSAGES, MessageEvent.Deleted.class),
    POST_CREATED(Topic.POSTS, PostEvent.Created.class),
    POST_REVISED(Topic.POSTS, PostEvent.Revised.class),
    POST_DELETED(Topic.POSTS, PostEvent.Deleted.class),
    STAR_ADDED(Topic.POSTS, StarEvent.Added.class),
    STAR_REMOVED(Topic.POSTS, StarEvent.Removed.class),
    FOLLOW_CHANGED(Topic.FOLLOWS, FollowChanged.class),
    TALLY_CHANGED(Topic.TALLIES, TallyChanged.class),
    FILE_CREATED(Topic.FILES, FileEvent.Created.class),
    FILE_UPDATED(Topic.FILES, FileEvent.Updated.class),
    FILE_DELETED(Topic.FILES, FileEvent.Deleted.class),
    MARKER_MOVED(Topic.MARKERS, MarkerEvent.Moved.class),
    MARKER_REQUESTED(Topic.MARKER_REQUESTS, MarkerEvent.Requested.class),
    USER_CREATED(Topic.USERS, UserEvent.Created.class),
    USER_UPDATED(Topic.USERS, UserEvent.Updated.class),
    USER_DELETED(Topic.USERS, UserEvent.Deleted.class),
    USER_RECOUNTED(Topic.USERS, UserEvent.Recounted.class),
    FOLLOW_COPIED(Topic.USERS, UserEvent.FollowCopied.class),
    RELATION_CHANGED(Topic.USERS, UserEvent.RelationChanged.class),
    TOKEN_REVOKED(Topic.TOKENS, TokenEvent.Revoked.class),
    GRANT_CHANGED(Topic.TOKENS, TokenEvent.GrantChanged.class),
    INBOXES_CHANGED(Topic.JOURNAL, InboxEvent.Changed.class),
    OPTOUT_CHANGED(Topic.JOURNAL, InboxEvent.OptOutChanged.class),
    USER_SIGNEDIN(Topic.JOURNAL, AutomationEvent.SignedIn.class),
    ITEM_TRACKED(Topic.JOURNAL, AutomationEvent.Tracked.class),
    STREAM_RESUMED(Topic.JOURNAL, StreamEvent.Resumed.class),
    STREAM_SUBSCRIBED(Topic.JOURNAL, StreamEvent.Subscribed.class),
    STREAM_UNSUBSCRIBED(Topic.JOURNAL, StreamEvent.Unsubscribed.class),
    STREAM_DELETED(Topic.JOURNAL, StreamEvent.Deleted.class);

    private static final Map<Class<?>, EventType> BY_DATA_CLASS =
            Arrays.stream(values()).collect(toMap(EventType::dataClass, type -> type));
    private static final Map<String, EventType> BY_WIRE_NAME =
            Arrays.stream(values()).collect(toMap(EventType::wireName, type -> type));

    private final Topic topic;
    private final Class<? extends Event> dataClass;
    private final String wireName =
            "io.parley." + name().toLowerCase(Locale.ROOT).replace('_', '.');

    EventType(Topic topic, Class<? extends Event> dataClass) {
        this.topic = topic;
        this.dataClass = dataClass;
    }

    public static EventType of(Event event) {
        return requireNonNull(BY_DATA_CLASS.get(event.getClass()));
    }

    static Optional<EventType> named(String wireName) {
        return Optional.ofNullable(BY_WIRE_NAME.get(wireName));
    }

    public Topic topic() {
        return topic;
    }

    public String wireName() {
        return wireName;
    }

    Class<? extends Event> dataClass() {
        return dataClass;
    }
}
