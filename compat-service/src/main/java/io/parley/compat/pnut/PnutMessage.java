package io.parley.compat.pnut;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.views.MessageView;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

record PnutMessage(
        long id,
        long channelId,
        Instant createdAt,
        @Nullable ShownUser user,
        @Nullable Long userId,
        PnutViewer.ShownApp source,
        long threadId,
        @Nullable Long replyTo,
        @Nullable PnutContent content,
        Counts counts,
        @Nullable JsonNode raw,
        @Nullable Boolean isDeleted,
        boolean isSticky) {
    record Counts(int replies) {}

    static PnutMessage of(MessageView message, PnutViewer viewer) {
        return new PnutMessage(
                message.id(),
                message.channelId(),
                message.createdAt(),
                viewer.user(message.user()),
                viewer.idInPlaceOf(message.user()),
                viewer.source(message.source()),
                message.threadId(),
                message.replyTo(),
                message.isDeleted() != null
                        ? null
                        : PnutContent.of(message.text(), message.html(), message.entities(), viewer.version()),
                new Counts(message.numReplies()),
                viewer.raw(message.annotations()),
                message.isDeleted(),
                false);
    }
}
