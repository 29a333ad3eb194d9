package io.parley.channels.inbox;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.channels.channel.ReadableChannels;
import io.parley.channels.client.MarkersClient;
import io.parley.channels.client.MessagesClient;
import io.parley.channels.subscription.SubscriptionQueries;
import io.parley.channels.subscription.SubscriptionQueries.InboxEntry;
import io.parley.clients.api.MessagesApi.Extra;
import io.parley.clients.api.MessagesApi.Head;
import io.parley.runtime.CallContext;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

@Path("/api/v1/users/@me/read-states")
public class ReadStateResource {
    public record ReadState(long channelId, long lastReadId, int mentionCount) {}

    private final MarkersClient markers;
    private final MessagesClient messages;
    private final SubscriptionQueries subscriptions;
    private final ReadableChannels channels;

    ReadStateResource(
            MarkersClient markers,
            MessagesClient messages,
            SubscriptionQueries subscriptions,
            ReadableChannels channels) {
        this.markers = markers;
        this.messages = messages;
        this.subscriptions = subscriptions;
        this.channels = channels;
    }

    /** The channels with a marker, the last moved first, and then the subscribed ones with no marker but a mention. */
    @GET
    public Uni<List<ReadState>> list(@Context CallContext call) {
        Caller.User user = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        return markedAndReadable(user)
                .chain(marked -> withSubscribed(user, marked))
                .chain(ids -> messages.heads(call, ids, Set.of(Extra.MARKER, Extra.UNREAD_COUNTS))
                        .map(heads -> ids.stream()
                                .map(heads::of)
                                .flatMap(head -> stateOf(head).stream())
                                .toList()));
    }

    private Uni<List<Long>> markedAndReadable(Caller.User user) {
        return markers.markedChannels(user)
                .chain(marked -> channels.idsAmong(user, marked)
                        .map(readable ->
                                marked.stream().filter(readable::contains).toList()));
    }

    private Uni<List<Long>> withSubscribed(Caller.User user, List<Long> marked) {
        return subscriptions
                .inboxOf(user, 0)
                .map(entries -> Stream.concat(marked.stream(), entries.stream().map(InboxEntry::channelId))
                        .distinct()
                        .toList());
    }

    private static Optional<ReadState> stateOf(Head head) {
        int mentions = requireNonNullElse(head.mentionCount(), 0);
        return Optional.ofNullable(head.marker())
                .filter(marker -> marker.lastReadId() != null || mentions > 0)
                .map(marker -> new ReadState(head.channelId(), marker.readUpTo(), mentions));
    }
}
