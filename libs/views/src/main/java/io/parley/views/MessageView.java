package io.parley.views;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import io.parley.access.Source;
import io.parley.annotations.Annotation;
import io.parley.api.json.CachingJsonSerializer;
import io.parley.api.message.Message;
import io.parley.api.request.DisplayOptions;
import io.parley.text.Entities;
import io.parley.views.link.PublicLinks;
import io.parley.views.link.ReadToken;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A message as a client sees it. */
public record MessageView(
        long id,
        long channelId,

        @JsonSerialize(using = CachingJsonSerializer.class) @Nullable
        UserView user,

        Instant createdAt,
        Source source,
        @Nullable String text,
        @Nullable String html,
        Entities entities,
        @Nullable List<Annotation> annotations,
        @Nullable Long replyTo,
        long threadId,
        int numReplies,
        boolean machineOnly,
        @Nullable Boolean isDeleted) {

    public static MessageView of(
            Message message, UserViewContext userViews, DisplayOptions display, PublicLinks links) {
        return new MessageView(
                message.id(),
                message.channelId(),
                userViews.view(message.userId(), display).orElse(null),
                message.createdAt(),
                message.source(),
                message.text(),
                display.html() ? message.html() : null,
                message.entities(),
                display.messageAnnotations()
                        ? Attachment.shownIn(
                                message.annotations(), new ReadToken(ReadToken.Holder.MESSAGE, message.id()), links)
                        : null,
                message.replyTo(),
                message.threadId(),
                message.numReplies(),
                message.machineOnly(),
                message.isDeleted() ? true : null);
    }
}
