package io.parley.channels.peer;

import io.parley.access.Caller;
import io.parley.api.marker.MarkerMove;
import io.parley.clients.Peer;
import io.parley.clients.Peers;
import io.parley.clients.api.MarkersApi;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** The calls that this service makes to {@code markers-service}. */
@Singleton
public class MarkersPeer {
    private final Peer markers;

    MarkersPeer(Peers peers) {
        markers = peers.get(Peers.Name.MARKERS);
    }

    /** The last moved first. */
    public Uni<List<Long>> markedChannels(Caller.User user) {
        return markers.ask(MarkersApi.OF_CHANNELS, new MarkersApi.Owner(user.id()))
                .map(found -> found.markers().stream()
                        .flatMap(marker -> marker.channelId().stream())
                        .toList());
    }

    public Uni<Void> move(Caller.User user, List<MarkerMove> moves) {
        return moves.isEmpty()
                ? Unis.done()
                : markers.ask(MarkersApi.MOVE, new MarkersApi.Moves(user.id(), moves))
                        .replaceWithVoid();
    }
}
