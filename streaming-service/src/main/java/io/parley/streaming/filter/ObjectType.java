package io.parley.streaming.filter;

/** What an app stream's frame can be about. Parley has no posts, stars, follows or files, so those never occur. */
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
    TOKEN,
    FILE,
    USER
}
