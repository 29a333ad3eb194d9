package io.parley.streaming.user.feed;

import io.parley.events.AutomationEvent;
import io.parley.events.ChannelEvent;
import io.parley.events.Event;
import io.parley.events.EventType;
import io.parley.events.FollowChanged;
import io.parley.events.MarkerEvent;
import io.parley.events.MessageEvent;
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
 * there is a cache miss. An inbox's {@code channel} frames come later, from {@link InboxFeed}.
 */
@Singleton
public class Feeds {

    static final Uni<List<Frame>> NOTHING = Unis.just(List.of());

    private final MessageFeed messages;
    private final MemberFeed members;
    private final TimelineFeed timelines;
    private final PersonalFeed personal;

    Feeds(MessageFeed messages, MemberFeed members, TimelineFeed timelines, PersonalFeed personal) {
        this.timelines = timelines;
        this.messages = messages;
        this.members = members;
        this.personal = personal;
    }

    /** In the order of their slots. */
    public Uni<List<Frame>> of(Entry entry, StreamAudience audience) {
        Event event = entry.event();
        return switch (entry.type()) {
            case MESSAGE_CREATED, MESSAGE_DELETED -> messages.of((MessageEvent) event, audience);
            case CHANNEL_UPDATED -> members.afterChange((ChannelEvent) event, audience);
            case SUBSCRIPTION_STARTED -> members.afterSubscription((SubscriptionEvent) event, false, audience);
            case SUBSCRIPTION_ENDED, SUBSCRIPTION_PAUSED ->
                members.afterSubscription((SubscriptionEvent) event, true, audience);
            case MARKER_MOVED -> personal.ofMarker((MarkerEvent.Moved) event, audience);
            case POST_CREATED, POST_REVISED, POST_DELETED -> timelines.ofPost((PostEvent) event, audience);
            case STAR_ADDED, STAR_REMOVED -> timelines.ofStar((StarEvent) event, audience);
            case FOLLOW_CHANGED -> timelines.ofFollow(((FollowChanged) event).follow(), audience);
            case ITEM_TRACKED -> personal.ofTracked((AutomationEvent.Tracked) event, audience);
            case USER_UPDATED -> personal.ofProfile((UserEvent.Updated) event, audience);
            case GRANT_CHANGED -> personal.ofGrant((TokenEvent.GrantChanged) event, audience);
            case CHANNEL_CREATED,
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
    public Uni<List<Frame>> missedIn(Entry entry, StreamAudience audience) {
        return entry.type() == EventType.MARKER_MOVED ? NOTHING : of(entry, audience);
    }

    public Uni<List<Frame>> typing(TypingNotice notice, StreamAudience audience) {
        return messages.typing(notice, audience);
    }

    static Uni<List<Frame>> concat(Uni<List<Frame>> first, Supplier<Uni<List<Frame>>> second) {
        return first.chain(some -> second.get()
                .map(more -> more.isEmpty()
                        ? some
                        : Stream.concat(some.stream(), more.stream()).toList()));
    }
}
