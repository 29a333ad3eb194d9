package io.parley.compat.pnut;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.message.MessageView;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

record PnutMessage(
        long id,
        long channelId,
        Instant createdAt,
        @Nullable PnutUser user,
        @Nullable Long userId,
        Viewer.App source,
        long threadId,
        @Nullable Long replyTo,
        @Nullable Content content,
        Counts counts,
        @Nullable JsonNode raw,
        @Nullable Boolean isDeleted,
        boolean isSticky) {
    record Counts(int replies) {}

    static PnutMessage of(MessageView message, Viewer viewer) {
        return new PnutMessage(
                message.id(),
                message.channelId(),
                message.createdAt(),
                viewer.user(message.user()),
                Viewer.idInPlaceOf(message.user()),
                viewer.app(message.source()),
                message.threadId(),
                message.replyTo(),
                message.isDeleted() != null
                        ? null
                        : Content.of(message.text(), message.html(), message.entities(), viewer.version()),
                new Counts(message.numReplies()),
                viewer.raw(message.annotations()),
                message.isDeleted(),
                false);
    }
}
