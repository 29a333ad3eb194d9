package io.parley.messages.send;

import io.parley.access.Caller;
import io.parley.access.ChannelTypes;
import io.parley.access.Scope;
import io.parley.api.marker.MarkerMove;
import io.parley.api.message.Message;
import io.parley.api.user.Relations;
import io.parley.clients.users.UserDirectory;
import io.parley.content.Composer;
import io.parley.content.ContentKind;
import io.parley.content.StreamMarkers;
import io.parley.messages.access.AccessStore;
import io.parley.persistence.IdempotencyKey;
import io.parley.runtime.Call;
import io.parley.runtime.Unis;
import io.parley.views.MessageView;
import io.parley.views.People;
import io.parley.views.envelope.Envelope;
import io.parley.views.envelope.Outcome;
import io.parley.views.link.PublicLinks;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sends a message: check it, store it, move the marker if asked, answer. */
@Singleton
class Sender {

    private record Prepared(Send send, People people) {}

    private final Composer composer;
    private final SendStore store;
    private final StreamMarkers markers;
    private final UserDirectory directory;
    private final AccessStore channels;
    private final PublicLinks links;

    Sender(
            Composer composer,
            SendStore store,
            StreamMarkers markers,
            UserDirectory directory,
            AccessStore channels,
            PublicLinks links) {
        this.composer = composer;
        this.store = store;
        this.markers = markers;
        this.directory = directory;
        this.channels = channels;
        this.links = links;
    }

    Uni<Envelope<MessageView>> send(Call call, long channelId, MessageRequest request, @Nullable String keyHeader) {
        Caller.User author = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        boolean updateMarker = call.query().flag("update_marker");
        return prepare(author, channelId, request, keyHeader)
                .chain(ready -> store.store(ready.send())
                        .chain(result -> buildResponse(call, result, ready.people(), updateMarker)));
    }

    /** Makes every check of a send, and stores nothing. */
    Uni<Void> dryRun(Caller.User author, long channelId, MessageRequest request, @Nullable String keyHeader) {
        return prepare(author, channelId, request, keyHeader)
                .map(Prepared::send)
                .chain(store::dryRun);
    }

    /** Makes the checks of a first private message that need no channel. */
    Uni<Void> dryRunFirst(Caller.User author, MessageRequest request, @Nullable String keyHeader) {
        if (request.replyTo() != null) {
            throw Send.noSuchParent();
        }
        return composer.compose(author, ContentKind.MESSAGE, request)
                .invoke(content -> Send.checkAllowedInChannelType(ChannelTypes.PRIVATE_MESSAGE, content))
                .chain(() -> store.checkNoKeyConflict(IdempotencyKey.of(author, keyHeader, request)));
    }

    /** The reply's parts are fetched first, so that nothing they depend on can fail a stored message. */
    private Uni<Prepared> prepare(
            Caller.User author, long channelId, MessageRequest request, @Nullable String keyHeader) {
        Optional<IdempotencyKey> key = IdempotencyKey.of(author, keyHeader, request);
        return Unis.both(
                composer.composeRetriable(author, ContentKind.MESSAGE, request, key.isPresent()),
                loadAuthor(channelId, author, request.replyTo() != null),
                (content, people) -> new Prepared(
                        new Send(author, people.viewer(), channelId, content, request.replyTo(), key), people));
    }

    /** A block stops the very next private message or reply, so for those the author's relations are not taken from the cache. */
    private Uni<People> loadAuthor(long channelId, Caller.User author, boolean isReply) {
        Uni<Relations> relations = channels.typeOf(channelId)
                .chain(type -> isReply || type.equals(ChannelTypes.PRIVATE_MESSAGE)
                        ? directory.currentRelationsOf(author.id())
                        : directory.relationsOf(author));
        return Unis.both(directory.profiles(List.of(author.id())), relations, People::new);
    }

    private Uni<Envelope<MessageView>> buildResponse(
            Call call, SendResult result, People people, boolean updateMarker) {
        Message message = result.message();
        Uni<Outcome> outcome =
                updateMarker ? markAsRead(call.caller().requireUser(), result) : Unis.just(Outcome.VISIBLE);
        return outcome.map(reached -> Envelope.of(reached, MessageView.of(message, people, call.display(), links)));
    }

    private Uni<Outcome> markAsRead(Caller.User author, SendResult result) {
        List<MarkerMove> move = List.of(MarkerMove.inChannel(
                result.message().channelId(), result.message().id()));
        return result.isRepeat() ? markers.moveAuthorAgain(author, move) : markers.moveAuthor(author.id(), move);
    }
}
