package io.parley.streaming.message;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.parley.api.message.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A message on a stream, shaped like a page of the route that was subscribed to. */
record MessageFrame(Meta meta, @JsonRawValue String data) {
    record Meta(
            String type,
            String connectionId,
            List<String> subscriptionIds,
            @Nullable Long minId,
            @Nullable Long maxId,
            boolean more,
            @Nullable Boolean isDeleted,
            @Nullable Long deletedId) {}

    /** A deletion is of an older message, so it carries no position that a client might page on from. */
    static MessageFrame of(Message message, String data, String connectionId, String subscriptionId) {
        Long position = message.isDeleted() ? null : message.id();
        Long deleted = message.isDeleted() ? message.id() : null;
        return new MessageFrame(
                new Meta(
                        "message",
                        connectionId,
                        List.of(subscriptionId),
                        position,
                        position,
                        false,
                        deleted == null ? null : true,
                        deleted),
                data);
    }
}
