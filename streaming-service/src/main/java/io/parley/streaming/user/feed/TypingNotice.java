package io.parley.streaming.user.feed;

import io.parley.journal.EventRouting.InboxChange;
import org.jspecify.annotations.Nullable;

/** Someone is typing. It passes between replicas outside the journal, so it is never replayed. */
public record TypingNotice(
        long channelId, int channelVersion, @Nullable Long membershipVersion, long userId) {
    /** It reaches the inboxes that a message would. */
    public InboxChange channel() {
        return new InboxChange(
                channelId, channelVersion, membershipVersion != null, InboxChange.Kind.FOR_ALL_SUBSCRIBERS);
    }
}
