package io.parley.channels.subscription;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Streams;
import io.parley.access.ChannelTypes;
import io.parley.api.message.Message;
import io.parley.events.MessageEvent;
import io.parley.messaging.EventProcessor;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/**
 * Makes running subscriptions of the paused ones that a message has resumed. They count without this, but only now do they
 * get their event, and a new place in the list of subscribers.
 */
@Singleton
class SubscriptionResumer {
    private final Pool pool;
    private final SubscriptionQueries queries;
    private final SubscriptionStore store;
    private final EventProcessor processor;

    SubscriptionResumer(Pool pool, SubscriptionQueries queries, SubscriptionStore store, EventProcessor processor) {
        this.pool = pool;
        this.queries = queries;
        this.store = store;
        this.processor = processor;
    }

    Uni<Void> upTo(long channelId, long position) {
        return upTo(Map.of(channelId, position));
    }

    @Incoming("messages")
    Uni<Void> onMessages(ConsumerRecords<String, byte[]> records) {
        return processor.takeAll(
                Streams.stream(records)
                        .filter(SubscriptionResumer::mayBePrivate)
                        .toList(),
                MessageEvent.Created.class,
                created -> upTo(newestPrivate(created)));
    }

    /** Looks first, because there are seldom any, and a transaction holds up other writers. */
    private Uni<Void> upTo(Map<Long, Long> positions) {
        return queries.anyResumedBy(positions)
                .chain(any -> any
                        ? SqlTransaction.run(
                                pool, WriteLock.WHOLE_DATABASE, transaction -> store.resume(transaction, positions))
                        : Unis.done());
    }

    /** Most messages are no private ones, and need not even be parsed. */
    private static boolean mayBePrivate(ConsumerRecord<String, byte[]> record) {
        return record.value() == null || new String(record.value(), ISO_8859_1).contains(ChannelTypes.PRIVATE_MESSAGE);
    }

    private static Map<Long, Long> newestPrivate(List<MessageEvent.Created> events) {
        return events.stream()
                .filter(created -> created.channelType().equals(ChannelTypes.PRIVATE_MESSAGE))
                .map(MessageEvent.Created::message)
                .collect(toMap(Message::channelId, Message::id, Math::max));
    }
}
