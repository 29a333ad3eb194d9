package io.parley.events;

import io.parley.api.message.Message;
import org.jspecify.annotations.Nullable;

public sealed interface MessageEvent extends Event {
    Message message();

    /** The version of the channel that the write was accepted under. It must not be delivered under an older one. */
    int channelVersion();

    /** The same for the members of its groups and its workspace. Null if the channel has neither. */
    @Nullable
    Long membershipVersion();

    @Override
    default String key() {
        return Long.toString(message().channelId());
    }

    record Created(
            Message message,
            String channelType,
            int channelVersion,
            @Nullable Long membershipVersion) implements MessageEvent {
        public Created(Message message, String channelType, int channelVersion) {
            this(message, channelType, channelVersion, null);
        }
    }

    /** Carries the tombstone. */
    record Deleted(
            Message message,
            String channelType,
            int channelVersion,
            @Nullable Long membershipVersion) implements MessageEvent {
        public Deleted(Message message, String channelType, int channelVersion) {
            this(message, channelType, channelVersion, null);
        }
    }
}
