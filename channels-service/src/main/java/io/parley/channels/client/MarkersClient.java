package io.parley.channels.client;

import io.parley.access.Caller;
import io.parley.api.marker.MarkerMove;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.MarkersApi;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** The calls that this service makes to {@code markers-service}. */
@Singleton
public class MarkersClient {
    private final ServiceClient markers;

    MarkersClient(ServiceClients serviceClients) {
        markers = serviceClients.get(ServiceName.MARKERS);
    }

    /** The last moved first. */
    public Uni<List<Long>> markedChannels(Caller.User user) {
        return markers.call(MarkersApi.OF_CHANNELS, new MarkersApi.Owner(user.id()))
                .map(found -> found.markers().stream()
                        .flatMap(marker -> marker.channelId().stream())
                        .toList());
    }

    public Uni<Void> move(Caller.User user, List<MarkerMove> moves) {
        return moves.isEmpty()
                ? Unis.done()
                : markers.call(MarkersApi.MOVE, new MarkersApi.Moves(user.id(), moves))
                        .replaceWithVoid();
    }
}
