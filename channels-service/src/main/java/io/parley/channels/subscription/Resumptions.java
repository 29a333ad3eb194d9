package io.parley.channels.subscription;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.parley.access.ChannelTypes;
import io.parley.database.EventIntake;
import io.parley.database.Transaction;
import io.parley.database.Turn;
import io.parley.events.MessageEvent;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/**
 * Makes running subscriptions of the paused ones that a message has resumed. They count without this, but only now do they
 * get their event, and a new place in the list of subscribers.
 */
@Singleton
class Resumptions {
    private final SubscriptionQueries queries;
    private final SubscriptionStore store;
    private final EventIntake intake;

    Resumptions(SubscriptionQueries queries, SubscriptionStore store, EventIntake intake) {
        this.intake = intake;
        this.queries = queries;
        this.store = store;
    }

    /** Looks first, because there are seldom any, and a transaction waits for its turn. */
    Uni<Void> upTo(long channelId, long position) {
        return queries.anyResumedBy(channelId, position)
                .chain(any -> any
                        ? Transaction.run(
                                Turn.WHOLE_DATABASE, transaction -> store.resume(transaction, channelId, position))
                        : Unis.done());
    }

    @Incoming("messages")
    Uni<Void> onMessage(ConsumerRecord<String, byte[]> record) {
        // Most messages are no private ones, and need not even be parsed.
        if (record.value() != null && !new String(record.value(), ISO_8859_1).contains(ChannelTypes.PRIVATE_MESSAGE)) {
            return Unis.done();
        }
        return intake.take(
                record,
                MessageEvent.Created.class,
                created -> created.channelType().equals(ChannelTypes.PRIVATE_MESSAGE)
                        ? upTo(created.message().channelId(), created.message().id())
                        : Unis.done());
    }
}
