package io.parley.streaming.filter;

/** What an app stream's frame can be about. Files are private, so {@code FILE} never occurs. */
public enum ObjectType {
    POST,
    STAR,
    USER_FOLLOW,
    MUTE,
    BLOCK,
    STREAM_MARKER,
    MESSAGE,
    CHANNEL,
    CHANNEL_SUBSCRIPTION,
    GROUP_MEMBER,
    WORKSPACE_MEMBER,
    TOKEN,
    FILE,
    USER
}
