package io.parley.markers.marker;

import static java.util.stream.Collectors.toSet;

import io.parley.api.marker.Marker;
import io.parley.clients.api.MarkersApi;
import io.parley.events.MarkerEvent;
import io.parley.persistence.Decision;
import io.parley.persistence.GroupCommit;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Limits;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Moves markers, under their user's lock, so that two moves at once cannot lose the higher {@code last_read_id}. */
@Singleton
class Markers {
    private final GroupCommit<MoveRequest, List<Marker>> commits;
    private final Pool pool;
    private final int maxPerUser;

    Markers(Pool pool, Limits limits) {
        this.commits = new GroupCommit<>(pool, request -> WriteLock.ofUser(request.userId()), this::moveAll);
        this.pool = pool;
        this.maxPerUser = limits.markersPerUser();
    }

    /** Makes all the moves or none, and gives each marker as its move left it. */
    Uni<List<Marker>> move(MoveRequest request) {
        return commits.submit(request.userId(), request);
    }

    /** Gives whether it made the moves. It does not wait for the user's lock. */
    Uni<Boolean> tryMove(MoveRequest request) {
        return commits.trySubmit(request.userId(), request);
    }

    /** Lowers {@code last_read_id} alone, unless the marker has moved since it was read. */
    Uni<Void> rewind(MarkersApi.Rewind rewind) {
        long userId = rewind.stored().userId();
        Marker stored = rewind.stored().marker();
        return SqlTransaction.run(
                pool,
                WriteLock.ofUser(userId),
                transaction -> MarkerStore.rewind(transaction.sql(), userId, stored, rewind.newestMessageId())
                        .chain(rows -> transaction.publish(rows.stream()
                                .map(row -> new MarkerEvent.Moved(userId, row.toMarker()))
                                .toList())));
    }

    private Uni<List<Decision<List<Marker>>>> moveAll(SqlTransaction transaction, List<MoveRequest> requests) {
        List<MarkersApi.Key> keys = requests.stream().flatMap(MoveRequest::keys).toList();
        return MarkerStore.find(transaction.sql(), keys)
                .chain(stored -> withCounts(transaction.sql(), keys, stored))
                .map(batch -> {
                    List<Decision<List<Marker>>> decisions =
                            Decision.each(requests, request -> batch.decide(request, Instant.now()));
                    MarkerStore.save(transaction, batch.changed());
                    return decisions;
                });
    }

    /** Most moves are of markers that exist, and need no count. */
    private Uni<MoveBatch> withCounts(SqlClient sql, List<MarkersApi.Key> keys, Map<MarkersApi.Key, MarkerRow> stored) {
        Set<Long> adding = keys.stream()
                .filter(key -> !stored.containsKey(key))
                .map(MarkersApi.Key::userId)
                .collect(toSet());
        return MarkerStore.countsOf(sql, adding).map(counts -> new MoveBatch(stored, counts, maxPerUser));
    }
}
