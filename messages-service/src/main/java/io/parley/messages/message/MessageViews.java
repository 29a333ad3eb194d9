package io.parley.messages.message;

import static java.util.stream.Collectors.toSet;

import io.parley.api.message.Message;
import io.parley.api.message.MessageView;
import io.parley.api.paging.Page;
import io.parley.api.user.People;
import io.parley.api.user.Relations;
import io.parley.directory.Directory;
import io.parley.errors.Problem;
import io.parley.peers.Failures;
import io.parley.service.identity.Call;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** Shows messages to a caller, with one look-up of their authors however many there are. */
@Singleton
public class MessageViews {
    private final Directory directory;

    MessageViews(Directory directory) {
        this.directory = directory;
    }

    public Uni<Page<MessageView>> of(Call call, Page<Message> page) {
        return authorsOf(call, page.values())
                .map(people -> page.map(message -> MessageView.of(message, people, call.display())));
    }

    /** For messages asked for by id: a mute does not hide them, but their author's block does. */
    Uni<List<MessageView>> of(Call call, List<Message> messages) {
        return authorsOf(call, messages)
                .map(people -> messages.stream()
                        .filter(message -> !people.viewer().blockedBy().contains(message.userId()))
                        .map(message -> MessageView.of(message, people, call.display()))
                        .toList());
    }

    Uni<MessageView> of(Call call, Message message) {
        return of(call, List.of(message))
                .map(views -> views.stream()
                        .findFirst()
                        .orElseThrow(() -> Problem.BLOCKED.because("This message's author has blocked you.")));
    }

    /** The write is stored, so an outage of {@code auth} costs its reply the author and does not fail it. */
    Uni<MessageView> afterWrite(Call call, Message message) {
        return authorsOf(call, List.of(message))
                .onFailure(Failures::isOutage)
                .recoverWithItem(() -> new People(Map.of(), Relations.NO_USER))
                .map(people -> MessageView.of(message, people, call.display()));
    }

    private Uni<People> authorsOf(Call call, List<Message> messages) {
        return directory.people(
                call.caller(), messages.stream().map(Message::userId).collect(toSet()));
    }
}
