package io.parley.markers.marker;

import io.parley.errors.ApiException;
import io.parley.events.CloudEvent;
import io.parley.events.MarkerEvent;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Makes the moves that other services could not ask for while this one was down. */
@Singleton
class LateMoves {
    private final Markers markers;

    LateMoves(Markers markers) {
        this.markers = markers;
    }

    @Incoming("marker-requests")
    Uni<Void> onRequest(byte[] record) {
        return CloudEvent.read(record, MarkerEvent.Requested.class)
                .map(request -> Unis.untilItWorks("move a marker", () -> apply(request)))
                .orElseGet(Unis::done);
    }

    private Uni<Void> apply(MarkerEvent.Requested request) {
        // A refusal would be the same on every attempt.
        return markers.catchUp(request.userId(), request.move())
                .onFailure(ApiException.class)
                .recoverWithNull();
    }
}
