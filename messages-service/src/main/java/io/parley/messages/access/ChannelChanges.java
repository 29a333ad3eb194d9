package io.parley.messages.access;

import io.parley.events.ChannelEvent;
import io.parley.events.CloudEvent;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Completes the hand-overs that {@code channels-service} could not make directly. */
@Singleton
class ChannelChanges {
    private final AccessStore store;

    ChannelChanges(AccessStore store) {
        this.store = store;
    }

    @Incoming("channels")
    Uni<Void> onChange(byte[] record) {
        return CloudEvent.read(record, ChannelEvent.class)
                .map(change -> Unis.untilItWorks("learn a channel's access", () -> store.learn(change.channel())))
                .orElseGet(Unis::done);
    }
}
