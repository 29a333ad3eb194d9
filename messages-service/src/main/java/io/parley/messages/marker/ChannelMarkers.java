package io.parley.messages.marker;

import io.parley.access.Caller;
import io.parley.api.envelope.Outcome;
import io.parley.api.internal.MarkersApi;
import io.parley.api.marker.Marker;
import io.parley.api.marker.MarkerMove;
import io.parley.api.message.Message;
import io.parley.database.SqlTransaction;
import io.parley.database.Turn;
import io.parley.events.MarkerEvent;
import io.parley.peers.Peer;
import io.parley.peers.Peers;
import io.parley.service.Batcher;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Users' places in channels, which {@code markers-service} keeps. */
@Singleton
public class ChannelMarkers {
    private final Peer markers;
    private final Batcher<MarkersApi.Key, Marker> lookups;
    private final Pool pool;

    ChannelMarkers(Peers peers, Pool pool) {
        this.markers = peers.get(Peers.Name.MARKERS);
        this.lookups = new Batcher<>(
                keys -> markers.ask(MarkersApi.EACH, new MarkersApi.Keys(keys)).map(MarkersApi.Markers::markers));
        this.pool = pool;
    }

    public Uni<Marker> of(Caller caller, long channelId) {
        String name = Marker.nameOfChannel(channelId);
        return caller.userId()
                .map(user -> lookups.ask(new MarkersApi.Key(user, name)))
                .orElseGet(() -> Unis.just(Marker.unset(name)));
    }

    /** A marker for each channel, unset where the caller has none. */
    public Uni<Map<Long, Marker>> of(Caller caller, Collection<Long> channelIds) {
        List<String> names = channelIds.stream().map(Marker::nameOfChannel).toList();
        Uni<List<Marker>> stored = caller.userId()
                .map(user -> markers.ask(MarkersApi.LOOKUP, new MarkersApi.Lookup(user, names))
                        .map(MarkersApi.Markers::markers))
                .orElseGet(() -> Unis.just(List.of()));
        return stored.map(found -> {
            Map<Long, Marker> all = new HashMap<>();
            channelIds.forEach(id -> all.put(id, Marker.unset(Marker.nameOfChannel(id))));
            found.forEach(marker -> all.put(marker.channelId().orElseThrow(), marker));
            return all;
        });
    }

    Uni<Void> move(long userId, MarkerMove move) {
        return markers.ask(MarkersApi.MOVE, new MarkersApi.Moves(userId, List.of(move)))
                .replaceWithVoid();
    }

    /** Marks a message read for its author. The message is already stored, so a failure leaves the move to Kafka. */
    public Uni<Outcome> moveAuthorTo(Message message) {
        MarkerMove move = MarkerMove.inChannel(message.channelId(), message.id());
        return move(message.userId(), move)
                .replaceWith(Outcome.VISIBLE)
                .onFailure()
                .recoverWithUni(() -> moveLater(message.userId(), move).replaceWith(Outcome.PENDING));
    }

    private Uni<Void> moveLater(long userId, MarkerMove move) {
        return SqlTransaction.run(
                pool,
                Turn.ofUser(userId),
                transaction -> transaction.publish(List.of(new MarkerEvent.Requested(userId, move))));
    }
}
