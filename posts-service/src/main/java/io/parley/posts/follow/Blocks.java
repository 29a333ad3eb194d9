package io.parley.posts.follow;

import io.parley.clients.users.UserLookups;
import io.parley.events.CloudEvent;
import io.parley.events.UserEvent;
import io.parley.messaging.EventProcessor;
import io.parley.posts.PostTransactions;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneOffset;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** A block ends the follows between its two users, both ways. */
@Singleton
class Blocks {
    /** The event may come after an unblock and a new follow, which must stay. */
    private static final String PARTED =
            "(user_id, target_id) in (($1::bigint, $2::bigint), ($2, $1)) and ($3 or created_at < $4)";

    private final EventProcessor processor;
    private final UserLookups lookups;
    private final PostTransactions writes;

    Blocks(EventProcessor processor, UserLookups lookups, PostTransactions writes) {
        this.processor = processor;
        this.lookups = lookups;
        this.writes = writes;
    }

    @Incoming("blocks")
    Uni<Void> onUserEvent(ConsumerRecord<String, byte[]> record) {
        return processor.take(
                record,
                UserEvent.RelationChanged.class,
                change -> change.blocked() && !change.wasBlocked() ? part(change, timeOf(record)) : Unis.done());
    }

    private Uni<Void> part(UserEvent.RelationChanged block, Instant at) {
        return lookups.currentRelationsOf(block.userId())
                .map(now -> now.blocksEitherWay(block.targetId()))
                .chain(stillHolds -> writes.underLock(transaction -> Follows.endBatch(
                        transaction,
                        PARTED,
                        block.userId(),
                        block.targetId(),
                        stillHolds,
                        at.atOffset(ZoneOffset.UTC))));
    }

    private static Instant timeOf(ConsumerRecord<String, byte[]> record) {
        return CloudEvent.receive(record.value(), UserEvent.class).orElseThrow().time();
    }
}
