package io.parley.events;

import io.parley.api.message.Message;

public sealed interface MessageEvent extends Event {
    Message message();

    /** The version of the channel that the write was accepted under. It must not be delivered under an older one. */
    int channelVersion();

    @Override
    default String key() {
        return Long.toString(message().channelId());
    }

    record Created(Message message, String channelType, int channelVersion) implements MessageEvent {}

    /** Carries the tombstone. */
    record Deleted(Message message, String channelType, int channelVersion) implements MessageEvent {}
}
