package io.parley.streaming.user.feed;

import io.parley.events.AutomationEvent;
import io.parley.events.ChannelEvent;
import io.parley.events.Event;
import io.parley.events.EventType;
import io.parley.events.FollowChanged;
import io.parley.events.MarkerEvent;
import io.parley.events.MemberEvent;
import io.parley.events.PostEvent;
import io.parley.events.StarEvent;
import io.parley.events.SubscriptionEvent;
import io.parley.events.TokenEvent;
import io.parley.events.UserEvent;
import io.parley.journal.Entry;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Builds the frames for one entry and one stream, using the viewer's current access. It completes immediately unless
 * there is a cache miss. An inbox's {@code channel} frames come later, from {@link InboxFrames}.
 */
@Singleton
public class FrameFactory {

    static final Uni<List<Frame>> NOTHING = Unis.just(List.of());

    private final MessageFrames messages;
    private final MemberFrames members;
    private final TimelineFrames timelines;
    private final PersonalFrames personal;

    FrameFactory(MessageFrames messages, MemberFrames members, TimelineFrames timelines, PersonalFrames personal) {
        this.timelines = timelines;
        this.messages = messages;
        this.members = members;
        this.personal = personal;
    }

    /** In the order of their ordinals. */
    public Uni<List<Frame>> of(Entry entry, ViewerSubscriptions subscribed) {
        Event event = entry.event();
        return switch (entry.type()) {
            case MESSAGE_CREATED, MESSAGE_DELETED -> messages.of(entry, subscribed);
            case CHANNEL_UPDATED -> members.afterChange((ChannelEvent) event, subscribed);
            case SUBSCRIPTION_STARTED -> members.afterSubscription((SubscriptionEvent) event, false, subscribed);
            case SUBSCRIPTION_ENDED, SUBSCRIPTION_PAUSED ->
                members.afterSubscription((SubscriptionEvent) event, true, subscribed);
            case GROUP_MEMBERS_CHANGED, WORKSPACE_MEMBERS_CHANGED ->
                members.afterRemovals((MemberEvent.Versioned) event, subscribed);
            case MARKER_MOVED -> personal.ofMarker((MarkerEvent.Moved) event, subscribed);
            case POST_CREATED, POST_REVISED, POST_DELETED -> timelines.ofPost((PostEvent) event, subscribed);
            case STAR_ADDED, STAR_REMOVED -> timelines.ofStar((StarEvent) event, subscribed);
            case FOLLOW_CHANGED -> timelines.ofFollow(((FollowChanged) event).follow(), subscribed);
            case ITEM_TRACKED -> personal.ofTracked((AutomationEvent.Tracked) event, subscribed);
            case USER_UPDATED -> personal.ofProfile((UserEvent.Updated) event, subscribed);
            case GRANT_CHANGED -> personal.ofGrant((TokenEvent.GrantChanged) event, subscribed);
            case CHANNEL_CREATED,
                    ROLES_CHANGED,
                    GROUP_CREATED,
                    GROUP_RENAMED,
                    GROUP_DELETED,
                    INBOXES_CHANGED,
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
                    TOKEN_REVOKED,
                    USER_SIGNEDIN,
                    STREAM_RESUMED,
                    STREAM_SUBSCRIBED,
                    STREAM_UNSUBSCRIBED,
                    STREAM_DELETED -> NOTHING;
        };
    }

    /** For a new subscription's catch-up. Marker frames need no subscription, so the stream already has them. */
    public Uni<List<Frame>> missedIn(Entry entry, ViewerSubscriptions subscribed) {
        return entry.type() == EventType.MARKER_MOVED ? NOTHING : of(entry, subscribed);
    }

    public Uni<List<Frame>> typing(TypingNotice notice, ViewerSubscriptions subscribed) {
        return messages.typing(notice, subscribed);
    }

    static Uni<List<Frame>> concat(Uni<List<Frame>> first, Supplier<Uni<List<Frame>>> second) {
        return first.chain(some -> second.get()
                .map(more -> more.isEmpty()
                        ? some
                        : Stream.concat(some.stream(), more.stream()).toList()));
    }
}
