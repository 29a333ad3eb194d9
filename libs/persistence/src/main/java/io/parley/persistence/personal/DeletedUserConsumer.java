package io.parley.persistence.personal;

import io.parley.events.UserEvent;
import io.parley.messaging.EventProcessor;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Only notes each deleted user, so that a long erasure does not hold up the topic. */
@Singleton
final class DeletedUserConsumer {
    private final ErasureQueue queue;
    private final ErasureWorker worker;
    private final EventProcessor processor;

    DeletedUserConsumer(ErasureQueue queue, ErasureWorker worker, EventProcessor processor) {
        this.queue = queue;
        this.worker = worker;
        this.processor = processor;
    }

    @Incoming("erasures")
    Uni<Void> onUserEvent(ConsumerRecord<String, byte[]> record) {
        return processor.take(
                record,
                UserEvent.Deleted.class,
                user -> queue.add(user.userId()).invoke(worker::wake));
    }
}
