package io.parley.messages.message;

import static java.util.stream.Collectors.toSet;

import io.parley.api.message.Message;
import io.parley.clients.users.UserDirectory;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.CallContext;
import io.parley.runtime.Failures;
import io.parley.views.MessageView;
import io.parley.views.UserViewContext;
import io.parley.views.link.PublicLinks;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Shows messages to a caller, with one look-up of their authors however many there are. */
@Singleton
public class MessageViews {
    private final UserDirectory directory;
    private final PublicLinks links;

    MessageViews(UserDirectory directory, PublicLinks links) {
        this.directory = directory;
        this.links = links;
    }

    public Uni<Page<MessageView>> of(CallContext call, Page<Message> page) {
        return authorsOf(call, page.values())
                .map(userViews -> page.map(message -> MessageView.of(message, userViews, call.display(), links)));
    }

    /** For messages asked for by id: a mute does not hide them, but their author's block does. */
    Uni<List<MessageView>> of(CallContext call, List<Message> messages) {
        return authorsOf(call, messages)
                .map(userViews -> messages.stream()
                        .filter(message ->
                                !userViews.viewerRelations().blockedBy().contains(message.userId()))
                        .map(message -> MessageView.of(message, userViews, call.display(), links))
                        .toList());
    }

    Uni<MessageView> of(CallContext call, Message message) {
        return of(call, List.of(message))
                .map(views -> views.stream().findFirst().orElseThrow(MessageViews::blocked));
    }

    /** The write is stored, so an outage of {@code auth} costs its reply the author and does not fail it. */
    Uni<MessageView> afterWrite(CallContext call, Message message) {
        return authorsOf(call, List.of(message))
                .onFailure(Failures::isOutage)
                .recoverWithItem(UserViewContext.NOBODY)
                .map(userViews -> MessageView.of(message, userViews, call.display(), links));
    }

    static ApiException blocked() {
        return ErrorCode.BLOCKED.exception("This message's author has blocked you.");
    }

    private Uni<UserViewContext> authorsOf(CallContext call, List<Message> messages) {
        return directory.userViews(
                call.caller(), messages.stream().map(Message::userId).collect(toSet()));
    }
}
