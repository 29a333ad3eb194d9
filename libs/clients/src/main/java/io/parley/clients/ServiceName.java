package io.parley.clients;

/** A service calls only those that come after it here. */
public enum ServiceName {
    COMPAT,
    STREAMING,
    NOTIFICATIONS,
    CHANNELS,
    MESSAGES,
    POSTS,
    MARKERS,
    FILES,
    AUTH
}
