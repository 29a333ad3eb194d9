package io.parley.messages.message;

import io.parley.access.Caller;
import io.parley.annotations.Annotation;
import io.parley.api.message.Message;
import io.parley.content.attachment.AttachmentOwners;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** A file in a message is as private as the message. */
@Singleton
class MessageAttachmentOwners implements AttachmentOwners {
    private final MessageHistory history;
    private final MessageViews views;

    MessageAttachmentOwners(MessageHistory history, MessageViews views) {
        this.history = history;
        this.views = views;
    }

    @Override
    public Uni<List<Annotation>> annotationsOf(Caller caller, long messageId) {
        return history.one(caller, messageId)
                .call(message -> views.requireUnblocked(caller, message))
                .map(Message::annotations);
    }
}
