package io.parley.events;

import java.util.Locale;

/** The Kafka topics. Events with the same key on one topic are in order. */
public enum Topic {
    CHANNELS,
    SUBSCRIPTIONS,
    MESSAGES,
    MARKERS,
    MARKER_REQUESTS,
    USERS,
    TOKENS;

    public String kafkaName() {
        return "parley." + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
