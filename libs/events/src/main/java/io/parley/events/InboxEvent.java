package io.parley.events;

import java.util.Set;

/** For streams alone. A group puts its channels in its members' inboxes with no subscription for each. */
public sealed interface InboxEvent extends Event {
    /** These channels may have entered, or left, the inboxes of either these users or these groups' members. */
    record Changed(Set<Long> channelIds, Set<Long> userIds, Set<Long> groupIds, boolean left) implements InboxEvent {
        @Override
        public String key() {
            return "inboxes";
        }
    }

    /** Whether the user has muted the channel or unsubscribed from it, so that no group brings it back. */
    record OptOutChanged(long channelId, long userId, boolean optedOut) implements InboxEvent {
        @Override
        public String key() {
            return Long.toString(channelId);
        }
    }
}
