package io.parley.content;

import io.parley.access.Caller;
import io.parley.api.marker.Marker;
import io.parley.api.marker.MarkerMove;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.MarkersApi;
import io.parley.errors.ErrorCode;
import io.parley.events.MarkerEvent;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Batcher;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.telemetry.Trace;
import io.parley.views.envelope.Envelope;
import io.parley.views.envelope.WriteVisibility;
import io.parley.views.paging.PageRequest;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Reads and moves users' read markers, which {@code markers-service} stores. */
@Singleton
public class ReadMarkers {
    private final ServiceClient markers;
    private final Batcher<MarkersApi.Key, Marker> lookups = new Batcher<>(this::each);
    private final Batcher<MarkersApi.Moves, Boolean> authorMoves = new Batcher<>(this::tryMoves);
    private final Pool pool;

    ReadMarkers(ServiceClients serviceClients, Pool pool) {
        this.markers = serviceClients.get(ServiceName.MARKERS);

        this.pool = pool;
    }

    public Uni<Marker> of(Caller caller, String name) {
        return caller.userId()
                .map(user -> lookups.submitFor(user, new MarkersApi.Key(user, name)))
                .orElseGet(() -> Unis.just(Marker.unset(name)));
    }

    /** Many users' markers, in the order of the keys, and unset where there is none. */
    public Uni<List<Marker>> each(List<MarkersApi.Key> keys) {
        return markers.call(MarkersApi.EACH, new MarkersApi.Keys(keys)).map(MarkersApi.Markers::markers);
    }

    /** Those of the markers that were ever set. */
    public Uni<List<Marker>> among(Caller caller, List<String> names) {
        return caller.userId()
                .map(user -> markers.call(MarkersApi.LOOKUP, new MarkersApi.Lookup(user, names))
                        .map(MarkersApi.Markers::markers))
                .orElseGet(() -> Unis.just(List.of()));
    }

    /** The id up to which the caller has read each channel, in order. */
    public Uni<List<Long>> readUpTo(Caller caller, List<Long> channelIds) {
        return caller.userId()
                .map(user -> markers.call(MarkersApi.READ_UP_TO, new MarkersApi.Channels(user, channelIds))
                        .map(MarkersApi.Positions::ids))
                .orElseGet(() -> Unis.just(Collections.nCopies(channelIds.size(), 0L)));
    }

    /** A page of the stream, with the caller's marker. It waits for the marker only if the request is relative to it. */
    public <T> Uni<Envelope<T>> page(CallContext call, String name, Function<Window, Uni<Envelope<T>>> read) {
        PageRequest request = PageRequest.of(call.query());
        Uni<Marker> marker = of(call.caller(), name);
        return request.needsMarker()
                ? marker.chain(found -> read.apply(request.window(found)).map(page -> page.withMarker(found)))
                : Unis.both(read.apply(request.window()), marker, Envelope::withMarker);
    }

    public Uni<List<Marker>> move(long userId, List<MarkerMove> moves) {
        return markers.call(MarkersApi.MOVE, new MarkersApi.Moves(userId, moves))
                .map(MarkersApi.Markers::markers);
    }

    /**
     * Marks a new message or post as read by its author. It is already stored, so a failed move is queued through
     * Kafka.
     */
    public Uni<WriteVisibility> advanceAuthorMarker(long userId, List<MarkerMove> moves) {
        return tryInBatch(userId, moves)
                .call(done -> done ? Unis.done() : move(userId, moves))
                .replaceWith(WriteVisibility.VISIBLE)
                .onFailure()
                .recoverWithUni(() -> moveLater(userId, moves).replaceWith(WriteVisibility.PENDING));
    }

    /** A retry finishes a move that the first attempt missed, and does not pull back a marker that has gone on. */
    public Uni<WriteVisibility> advanceAuthorMarkerOnRetry(Caller.User author, List<MarkerMove> moves) {
        return among(author, moves.stream().map(MarkerMove::name).toList())
                .map(set -> moves.stream()
                        .filter(move -> set.stream().noneMatch(move::isPassedBy))
                        .toList())
                .chain(missed -> missed.isEmpty()
                        ? Unis.just(WriteVisibility.VISIBLE)
                        : advanceAuthorMarker(author.id(), missed));
    }

    /** A call carries one trace, so a request that is being traced makes its own. */
    private Uni<Boolean> tryInBatch(long userId, List<MarkerMove> moves) {
        return Trace.current().traceparent() == null
                ? authorMoves.submitFor(userId, new MarkersApi.Moves(userId, moves))
                : Unis.just(false);
    }

    /** In a rolling upgrade, an older replica does not know the route. */
    private Uni<List<Boolean>> tryMoves(List<MarkersApi.Moves> requests) {
        return markers.call(MarkersApi.TRY_MOVES, new MarkersApi.ManyMoves(requests))
                .map(MarkersApi.Moved::done)
                .onFailure(ErrorCode.NOT_FOUND::matches)
                .recoverWithItem(() -> Collections.nCopies(requests.size(), false));
    }

    private Uni<Void> moveLater(long userId, List<MarkerMove> moves) {
        return SqlTransaction.run(
                pool,
                WriteLock.ofUser(userId),
                transaction -> transaction.publish(moves.stream()
                        .map(move -> new MarkerEvent.Requested(userId, move))
                        .toList()));
    }
}
