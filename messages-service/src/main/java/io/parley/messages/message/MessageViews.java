package io.parley.messages.message;

import static java.util.stream.Collectors.toSet;

import io.parley.api.message.Message;
import io.parley.clients.users.UserDirectory;
import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import io.parley.runtime.Call;
import io.parley.runtime.Failures;
import io.parley.views.MessageView;
import io.parley.views.People;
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

    public Uni<Page<MessageView>> of(Call call, Page<Message> page) {
        return authorsOf(call, page.values())
                .map(people -> page.map(message -> MessageView.of(message, people, call.display(), links)));
    }

    /** For messages asked for by id: a mute does not hide them, but their author's block does. */
    Uni<List<MessageView>> of(Call call, List<Message> messages) {
        return authorsOf(call, messages)
                .map(people -> messages.stream()
                        .filter(message -> !people.viewer().blockedBy().contains(message.userId()))
                        .map(message -> MessageView.of(message, people, call.display(), links))
                        .toList());
    }

    Uni<MessageView> of(Call call, Message message) {
        return of(call, List.of(message))
                .map(views -> views.stream().findFirst().orElseThrow(MessageViews::blocked));
    }

    /** The write is stored, so an outage of {@code auth} costs its reply the author and does not fail it. */
    Uni<MessageView> afterWrite(Call call, Message message) {
        return authorsOf(call, List.of(message))
                .onFailure(Failures::isOutage)
                .recoverWithItem(People.NOBODY)
                .map(people -> MessageView.of(message, people, call.display(), links));
    }

    static ApiException blocked() {
        return Problem.BLOCKED.because("This message's author has blocked you.");
    }

    private Uni<People> authorsOf(Call call, List<Message> messages) {
        return directory.people(
                call.caller(), messages.stream().map(Message::userId).collect(toSet()));
    }
}
