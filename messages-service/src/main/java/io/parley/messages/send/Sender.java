package io.parley.messages.send;

import io.parley.access.Caller;
import io.parley.access.ChannelTypes;
import io.parley.access.Scope;
import io.parley.api.marker.MarkerMove;
import io.parley.api.message.Message;
import io.parley.api.user.Relations;
import io.parley.clients.users.UserDirectory;
import io.parley.clients.users.UserLookups;
import io.parley.content.Content;
import io.parley.content.ContentKind;
import io.parley.content.ContentParser;
import io.parley.content.ReadMarkers;
import io.parley.messages.access.AccessStore;
import io.parley.persistence.IdempotencyKey;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.views.MessageView;
import io.parley.views.UserViewContext;
import io.parley.views.envelope.Envelope;
import io.parley.views.envelope.WriteVisibility;
import io.parley.views.link.PublicLinks;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sends a message: check it, store it, move the marker if asked, answer. */
@Singleton
class Sender {

    private record Prepared(SendCommand send, UserViewContext userViews) {}

    private final ContentParser parser;
    private final MentionFilter mentions;
    private final SendStore store;
    private final ReadMarkers markers;
    private final UserDirectory directory;
    private final UserLookups lookups;
    private final AccessStore channels;
    private final PublicLinks links;

    Sender(
            ContentParser parser,
            MentionFilter mentions,
            SendStore store,
            ReadMarkers markers,
            UserDirectory directory,
            UserLookups lookups,
            AccessStore channels,
            PublicLinks links) {
        this.parser = parser;
        this.mentions = mentions;
        this.store = store;
        this.markers = markers;
        this.directory = directory;
        this.lookups = lookups;
        this.channels = channels;
        this.links = links;
    }

    Uni<Envelope<MessageView>> send(
            CallContext call, long channelId, MessageRequest request, @Nullable String keyHeader) {
        Caller.User author = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        boolean updateMarker = call.query().flag("update_marker");
        return prepare(author, channelId, request, keyHeader)
                .chain(ready -> store.store(ready.send())
                        .chain(result -> buildResponse(call, result, ready.userViews(), updateMarker)));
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
            throw SendCommand.noSuchParent();
        }
        return parser.parse(author, ContentKind.MESSAGE, request)
                .invoke(content -> SendCommand.checkAllowedInChannelType(ChannelTypes.PRIVATE_MESSAGE, content))
                .chain(() -> store.checkNoKeyConflict(IdempotencyKey.of(author, keyHeader, request)));
    }

    /** The reply's parts are fetched first, so that nothing they depend on can fail a stored message. */
    private Uni<Prepared> prepare(
            Caller.User author, long channelId, MessageRequest request, @Nullable String keyHeader) {
        Optional<IdempotencyKey> key = IdempotencyKey.of(author, keyHeader, request);
        Uni<Content> content = parser.parse(author, ContentKind.MESSAGE, request)
                .chain(parsed -> mentions.withinWorkspaceOf(channelId, parsed));
        return Unis.both(
                ContentParser.retriable(content, key.isPresent()),
                loadAuthor(channelId, author, request.replyTo() != null),
                (composed, userViews) -> new Prepared(
                        new SendCommand(
                                author, userViews.viewerRelations(), channelId, composed, request.replyTo(), key),
                        userViews));
    }

    /** A block stops the very next private message or reply, so for those the author's relations are not taken from the cache. */
    private Uni<UserViewContext> loadAuthor(long channelId, Caller.User author, boolean isReply) {
        Uni<Relations> relations = channels.kindOf(channelId)
                .chain(kind -> isReply || kind.type().equals(ChannelTypes.PRIVATE_MESSAGE)
                        ? lookups.currentRelationsOf(author.id())
                        : directory.relationsOf(author));
        return Unis.both(directory.profiles(List.of(author.id())), relations, UserViewContext::new);
    }

    private Uni<Envelope<MessageView>> buildResponse(
            CallContext call, SendResult result, UserViewContext userViews, boolean updateMarker) {
        Message message = result.message();
        Uni<WriteVisibility> outcome =
                updateMarker ? markAsRead(call.caller().requireUser(), result) : Unis.just(WriteVisibility.VISIBLE);
        return outcome.map(reached -> Envelope.of(reached, MessageView.of(message, userViews, call.display(), links)));
    }

    private Uni<WriteVisibility> markAsRead(Caller.User author, SendResult result) {
        List<MarkerMove> move = List.of(MarkerMove.inChannel(
                result.message().channelId(), result.message().id()));
        return result.isDuplicate()
                ? markers.advanceAuthorMarkerOnRetry(author, move)
                : markers.advanceAuthorMarker(author.id(), move);
    }
}
