package io.parley.notifications.engine;

import io.parley.api.user.Follow;
import io.parley.events.AutomationEvent;
import io.parley.events.Event;
import io.parley.events.FollowChanged;
import io.parley.events.MessageEvent;
import io.parley.events.PostEvent;
import io.parley.events.UserEvent;
import io.parley.journal.Entry;
import io.parley.notifications.language.RuleEvent;
import io.parley.notifications.language.RuleEvent.Notice;
import java.time.Instant;
import java.util.Optional;

/** What the journal's events mean to rules. */
final class RuleEvents {

    private RuleEvents() {}

    static Optional<RuleEvent> in(Entry entry) {
        Event event = entry.event();
        Instant time = entry.time();
        return switch (entry.type()) {
            case MESSAGE_CREATED -> Optional.of(RuleEvent.Item.of(((MessageEvent) event).message(), time));
            case POST_CREATED -> Optional.of(RuleEvent.Item.of(((PostEvent) event).post(), time));
            case FOLLOW_CHANGED -> ofFollow(((FollowChanged) event).follow(), time);
            case USER_UPDATED -> ofOwn(Notice.Kind.PROFILE, ((UserEvent) event).userId(), time);
            case USER_SIGNEDIN -> ofOwn(Notice.Kind.LOGIN, ((AutomationEvent) event).userId(), time);
            case CHANNEL_CREATED,
                    CHANNEL_UPDATED,
                    SUBSCRIPTION_STARTED,
                    SUBSCRIPTION_ENDED,
                    SUBSCRIPTION_PAUSED,
                    ROLES_CHANGED,
                    GROUP_CREATED,
                    GROUP_RENAMED,
                    GROUP_DELETED,
                    GROUP_MEMBERS_CHANGED,
                    WORKSPACE_MEMBERS_CHANGED,
                    INBOXES_CHANGED,
                    OPTOUT_CHANGED,
                    MESSAGE_DELETED,
                    POST_REVISED,
                    POST_DELETED,
                    STAR_ADDED,
                    STAR_REMOVED,
                    TALLY_CHANGED,
                    FILE_CREATED,
                    FILE_UPDATED,
                    FILE_DELETED,
                    MARKER_MOVED,
                    MARKER_REQUESTED,
                    USER_CREATED,
                    USER_DELETED,
                    USER_RECOUNTED,
                    FOLLOW_COPIED,
                    RELATION_CHANGED,
                    TOKEN_REVOKED,
                    GRANT_CHANGED,
                    ITEM_TRACKED,
                    STREAM_RESUMED,
                    STREAM_SUBSCRIBED,
                    STREAM_UNSUBSCRIBED,
                    STREAM_DELETED -> Optional.empty();
        };
    }

    private static Optional<RuleEvent> ofFollow(Follow follow, Instant time) {
        Notice.Kind kind = follow.follows() ? Notice.Kind.FOLLOWED : Notice.Kind.UNFOLLOWED;
        return Optional.of(new Notice(kind, time, follow.targetId(), follow.userId()));
    }

    private static Optional<RuleEvent> ofOwn(Notice.Kind kind, long userId, Instant time) {
        return Optional.of(new Notice(kind, time, userId, userId));
    }
}
