package io.parley.events;

import io.parley.api.stream.Subscription;

/** How one replica of {@code streaming-service} tells the one that holds a user stream's socket of a change to it. */
public sealed interface StreamEvent extends Event {
    String connectionId();

    @Override
    default String key() {
        return connectionId();
    }

    /** A client resumed the stream, so a socket from an earlier epoch must close. */
    record Resumed(String connectionId, int epoch) implements StreamEvent {}

    record Subscribed(String connectionId, Subscription subscription) implements StreamEvent {}

    record Unsubscribed(String connectionId, String subscriptionId, int serial) implements StreamEvent {}

    record Deleted(String connectionId) implements StreamEvent {}
}
