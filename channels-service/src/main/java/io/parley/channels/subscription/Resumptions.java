package io.parley.channels.subscription;

import io.parley.access.ChannelTypes;
import io.parley.database.Transaction;
import io.parley.database.Turn;
import io.parley.events.CloudEvent;
import io.parley.events.MessageEvent;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/**
 * Makes running subscriptions of the paused ones that a message has resumed. They count without this, but only now do they
 * get their event, and a new place in the list of subscribers.
 */
@Singleton
class Resumptions {
    private final SubscriptionQueries queries;
    private final SubscriptionStore store;

    Resumptions(SubscriptionQueries queries, SubscriptionStore store) {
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
    Uni<Void> onMessage(byte[] record) {
        return CloudEvent.read(record, MessageEvent.Created.class)
                .filter(created -> created.channelType().equals(ChannelTypes.PRIVATE_MESSAGE))
                .map(MessageEvent.Created::message)
                .map(message ->
                        Unis.<Void>untilItWorks("resume subscriptions", () -> upTo(message.channelId(), message.id())))
                .orElseGet(Unis::done);
    }
}
