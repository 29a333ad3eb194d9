package io.parley.streaming.app;

import io.parley.events.ChannelEvent;
import io.parley.events.Event;
import io.parley.events.FollowChanged;
import io.parley.events.MarkerEvent;
import io.parley.events.MemberEvent;
import io.parley.events.MessageEvent;
import io.parley.events.PostEvent;
import io.parley.events.StarEvent;
import io.parley.events.SubscriptionEvent;
import io.parley.events.TokenEvent;
import io.parley.events.UserEvent;
import io.parley.journal.Entry;
import io.parley.journal.Position;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An activity, with its place and time. */
record ActivityEvent(Position position, Instant time, Activity activity) {
    /** The same ones, in the same order, on every replica. */
    static Stream<ActivityEvent> in(Entry entry) {
        List<? extends Activity> parts = activitiesIn(entry);
        return IntStream.range(0, parts.size())
                .mapToObj(part -> new ActivityEvent(new Position(entry.offset(), part), entry.time(), parts.get(part)));
    }

    AppFrame toFrame(RenderContext context) {
        Activity.Shown shown = activity.show(context);
        AppFrame.Meta meta = new AppFrame.Meta(
                shown.id(),
                activity.type(),
                BigInteger.valueOf(time.toEpochMilli()),
                position.toString(),
                shown.deleted() ? true : null,
                shown.details());
        return new AppFrame(meta, shown.data());
    }

    private static List<? extends Activity> activitiesIn(Entry entry) {
        Event event = entry.event();
        return switch (entry.type()) {
            case MESSAGE_CREATED, MESSAGE_DELETED -> List.of(MessageActivity.of((MessageEvent) event));
            case CHANNEL_CREATED, CHANNEL_UPDATED -> List.of(new ChannelActivity(((ChannelEvent) event).channel()));
            case SUBSCRIPTION_STARTED -> SubscriptionActivity.in((SubscriptionEvent) event, false);
            case SUBSCRIPTION_ENDED, SUBSCRIPTION_PAUSED -> SubscriptionActivity.in((SubscriptionEvent) event, true);
            case GROUP_MEMBERS_CHANGED, WORKSPACE_MEMBERS_CHANGED ->
                MembershipActivity.in((MemberEvent.Versioned) event);
            case POST_CREATED, POST_REVISED, POST_DELETED -> List.of(PublicActivity.of((PostEvent) event));
            case STAR_ADDED, STAR_REMOVED -> List.of(PublicActivity.of((StarEvent) event));
            case FOLLOW_CHANGED -> List.of(PublicActivity.of(((FollowChanged) event).follow()));
            case MARKER_MOVED -> List.of(MarkerActivity.of((MarkerEvent.Moved) event));
            case RELATION_CHANGED -> UserActivity.in((UserEvent.RelationChanged) event);
            case USER_UPDATED -> List.of(UserActivity.of(((UserEvent.Updated) event).profile()));
            case GRANT_CHANGED -> List.of(new GrantActivity((TokenEvent.GrantChanged) event));
            case ROLES_CHANGED,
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
                    TOKEN_REVOKED,
                    USER_SIGNEDIN,
                    ITEM_TRACKED,
                    STREAM_RESUMED,
                    STREAM_SUBSCRIBED,
                    STREAM_UNSUBSCRIBED,
                    STREAM_DELETED -> List.of();
        };
    }
}
