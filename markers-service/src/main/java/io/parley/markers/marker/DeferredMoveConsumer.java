package io.parley.markers.marker;

import io.parley.errors.ApiException;
import io.parley.events.MarkerEvent;
import io.parley.messaging.EventProcessor;
import io.parley.runtime.Failures;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Makes the moves that other services could not ask for while this one was down. */
@Singleton
class DeferredMoveConsumer {
    private final Markers markers;
    private final EventProcessor processor;

    DeferredMoveConsumer(Markers markers, EventProcessor processor) {
        this.markers = markers;
        this.processor = processor;
    }

    @Incoming("marker-requests")
    Uni<Void> onRequest(ConsumerRecord<String, byte[]> record) {
        return processor.take(record, MarkerEvent.Requested.class, this::apply);
    }

    private Uni<Void> apply(MarkerEvent.Requested request) {
        // A rejection would be the same on every attempt.
        return markers.move(new MoveRequest(request.userId(), List.of(request.move()), MoveMode.LATE))
                .replaceWithVoid()
                .onFailure(failure -> failure instanceof ApiException && !Failures.isOutage(failure))
                .recoverWithNull();
    }
}
