package io.parley.messages.access;

import io.parley.events.ChannelEvent;
import io.parley.messaging.EventProcessor;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** A second way for a channel's access to arrive, which works while {@code channels-service} is down. */
@Singleton
class ChannelChanges {
    private final AccessWriter writer;
    private final EventProcessor processor;

    ChannelChanges(AccessWriter writer, EventProcessor processor) {
        this.writer = writer;
        this.processor = processor;
    }

    @Incoming("channels")
    Uni<Void> onChanges(ConsumerRecords<String, byte[]> records) {
        return processor.takeAll(
                records,
                ChannelEvent.class,
                changes ->
                        writer.learn(changes.stream().map(ChannelEvent::channel).toList()));
    }
}
