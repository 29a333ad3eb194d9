package io.parley.messages.message;

import static java.util.stream.Collectors.toSet;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.annotations.Annotation;
import io.parley.api.message.Message;
import io.parley.api.request.MessageFilter;
import io.parley.clients.users.UserDirectory;
import io.parley.content.attachment.AttachmentOwners;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.messages.access.ReadAccess;
import io.parley.views.paging.Page;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Reads messages for a caller. */
@Singleton
class MessageHistory implements AttachmentOwners {
    private final MessageStore store;
    private final ReadAccess access;
    private final UserDirectory directory;

    MessageHistory(MessageStore store, ReadAccess access, UserDirectory directory) {
        this.store = store;
        this.access = access;
        this.directory = directory;
    }

    Uni<Page<Message>> inChannel(Caller caller, long channelId, Window window, MessageFilter filter) {
        return directory
                .relationsOf(caller)
                .chain(viewer -> store.inChannel(channelId, window, filter, viewer))
                .call(() -> access.requireReader(caller, channelId));
    }

    Uni<Page<Message>> writtenBy(Caller.User user, Window window, MessageFilter filter) {
        return store.byAuthor(user.id(), window, filter, user.has(Scope.MESSAGES));
    }

    Uni<Message> one(Caller caller, long channelId, long messageId) {
        return store.byIds(List.of(messageId))
                .chain(found -> access.of(caller, List.of(channelId))
                        .map(callerAccess -> callerAccess.requireMessage(
                                channelId, found.stream().findFirst())));
    }

    /** A file in a message is as private as the message. */
    @Override
    public Uni<List<Annotation>> annotationsOf(Caller caller, long messageId) {
        return store.byIds(List.of(messageId))
                .map(found -> ApiException.firstOrNotFound("message", found))
                .chain(message -> access.of(caller, List.of(message.channelId()))
                        .map(callerAccess -> callerAccess.requireMessage(message.channelId(), Optional.of(message))))
                // Another workspace's message must look like one that does not exist.
                .onFailure(ErrorCode.NOT_FOUND::matches)
                .transform(hidden -> ApiException.notFound("message"))
                .call(message -> directory.relationsOf(caller).invoke(viewer -> {
                    if (viewer.blockedBy().contains(message.userId())) {
                        throw MessageViews.blocked();
                    }
                }))
                .map(Message::annotations);
    }

    Uni<List<Message>> readable(Caller caller, List<Long> ids) {
        return store.byIds(ids)
                .chain(found -> access.of(
                                caller, found.stream().map(Message::channelId).collect(toSet()))
                        .map(callerAccess ->
                                found.stream().filter(callerAccess::reads).toList()));
    }
}
