package io.parley.channels.replication;

import io.micrometer.core.instrument.MeterRegistry;
import io.parley.channels.channel.ChannelStore;
import io.parley.persistence.DatabaseFailures;
import io.parley.runtime.Unis;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;

/**
 * Keeps {@code messages-service}'s copy of each channel's access current. What a request could not hand over is tried
 * again until it is confirmed, so access does not depend on Kafka, or on an event being readable.
 */
@Singleton
class ReplicationRetrier {
    private static final Logger LOG = Logger.getLogger(ReplicationRetrier.class);
    private static final int BATCH = 100;

    private final AclReplicationStore store;
    private final ChannelStore channels;
    private final AclReplicator replicator;
    private final AtomicInteger pending = new AtomicInteger();

    ReplicationRetrier(
            AclReplicationStore store, ChannelStore channels, AclReplicator replicator, MeterRegistry metrics) {
        this.store = store;
        this.channels = channels;
        this.replicator = replicator;
        metrics.gauge("parley.hand.overs.pending", pending);
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> makeOverdue() {
        return Uni.createFrom()
                .deferred(this::makeBatch)
                .repeat()
                .whilst(made -> made == BATCH)
                .onItem()
                .ignoreAsUni()
                .plug(Unis.logAndContinue(LOG, "The replication of ACLs will be tried again"));
    }

    private Uni<Integer> makeBatch() {
        return store.count()
                .invoke(pending::set)
                .chain(owed -> owed == 0 ? Unis.just(List.<Long>of()) : store.claim(BATCH))
                .call(ids -> Unis.inOrder(ids, this::make))
                .map(List::size);
    }

    /** An outage ends the round. Any other failure is this channel's alone. */
    private Uni<Void> make(long channelId) {
        return channels.get(channelId, List.of())
                .chain(channel -> replicator.make(channel.access()))
                .onFailure(failure -> !DatabaseFailures.isAnyOutage(failure))
                .recoverWithUni(fault -> Unis.done()
                        .invoke(() -> LOG.errorf(fault, "Cannot replicate the ACL of channel %d", channelId)));
    }
}
