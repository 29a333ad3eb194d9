package io.parley.streaming.user.feed;

/** Someone is typing. It passes between replicas outside the journal, so it is never replayed. */
public record TypingNotice(long channelId, int channelVersion, long userId) {}
