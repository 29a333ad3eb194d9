package io.parley.events;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The Kafka topics. Events with the same key on one topic are in order. */
public enum Topic {
    CHANNELS,
    SUBSCRIPTIONS,
    MEMBERS,
    MESSAGES,
    POSTS,
    FOLLOWS,
    TALLIES,
    FILES,
    MARKERS,
    MARKER_REQUESTS,
    USERS,
    TOKENS,

    /** Every event of the other topics once more, in a single partition, so that one offset says where a stream is. */
    JOURNAL,

    /** Typing notices, which are passed between replicas and never replayed. */
    TYPING,
    /** Copies of the records that a consumer in Parley could not use. */
    DEAD_LETTERS;

    private final String kafkaName = "parley." + name().toLowerCase(Locale.ROOT).replace('_', '-');

    /** Empty for a topic that only another release knows. */
    public static Optional<Topic> named(String kafkaName) {
        return Arrays.stream(values())
                .filter(topic -> topic.kafkaName.equals(kafkaName))
                .findFirst();
    }

    public String kafkaName() {
        return kafkaName;
    }

    /** Its readers take partition 0 alone. */
    public boolean hasOnePartition() {
        return this == JOURNAL || this == TYPING;
    }
}
