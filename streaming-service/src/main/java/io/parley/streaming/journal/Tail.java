package io.parley.streaming.journal;

import io.parley.events.UnreadableEvent;
import io.parley.peers.DeadLetters;
import io.parley.service.Unis;
import io.parley.streaming.Loop;
import io.parley.telemetry.ConsumerLag;
import io.parley.telemetry.Trace;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/** Follows the end of the journal on a thread of its own, no faster than the loop takes the entries. */
@Singleton
@Readiness
final class Tail implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(Tail.class);
    private static final Duration POLL = Duration.ofSeconds(1);

    private static final Duration STARTUP_PATIENCE = Duration.ofSeconds(60);

    private static final int FEW_RECORDS = 16;
    private static final Duration LONG_ROUND = Duration.ofMillis(10);
    private static final Duration LONGEST_GATHERING = Duration.ofMillis(30);

    private final JournalKafka kafka;
    private final Journal journal;
    private final Follower follower;
    private final Loop loop;
    private final DeadLetters deadLetters;
    private final Repeats repeats = new Repeats();
    private final CompletableFuture<Void> positioned = new CompletableFuture<>();
    private volatile boolean running = true;

    /** Ahead of the journal's head when the last records held nothing new. */
    private volatile long taken;

    Tail(JournalKafka kafka, Journal journal, Follower follower, Loop loop, DeadLetters deadLetters) {
        this.deadLetters = deadLetters;
        this.kafka = kafka;
        this.journal = journal;
        this.follower = follower;
        this.loop = loop;
    }

    static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("journal").status(journal.isOpen()).build();
    }

    /** Holds the start back, so that the port opens only once this replica can serve, unless Kafka is down for long. */
    void start(@Observes StartupEvent started, ConsumerLag lag) {
        lag.watch("journal", JournalKafka.JOURNAL, () -> Math.max(taken, journal.head()));
        daemon("journal-tail", this::follow).start();
        positioned
                .completeOnTimeout(null, STARTUP_PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    void stop(@Observes ShutdownEvent stopping) {
        running = false;
    }

    private void follow() {
        while (running) {
            try (var consumer = kafka.open(JournalKafka.JOURNAL, JournalKafka.TYPING)) {
                seekToStart(consumer);
                positioned.complete(null);
                while (running) {
                    ConsumerRecords<String, byte[]> records = consumer.poll(POLL);
                    long start = System.nanoTime();
                    take(records);
                    taken = consumer.position(JournalKafka.JOURNAL);
                    gatherAfter(records.count(), start);
                }
            } catch (RuntimeException e) {
                LOG.warnf("Cannot follow the journal, and will try again: %s", e.toString());
                LockSupport.parkNanos(POLL.toNanos());
            }
        }
    }

    /**
     * A few entries that took long went to many sockets, where a write costs more than a frame. So the next ones are given
     * time to gather, and then share their writes.
     */
    private void gatherAfter(int records, long start) {
        if (records > 0 && records < FEW_RECORDS) {
            onLoop(Unis::done); // Behind the sessions that were woken.
            long took = System.nanoTime() - start;
            if (took > LONG_ROUND.toNanos()) {
                LockSupport.parkNanos(Math.min(2 * took, LONGEST_GATHERING.toNanos()));
            }
        }
    }

    /** Goes on from the journal's head if Kafka still has it, and otherwise from Kafka's end. */
    private void seekToStart(KafkaConsumer<String, byte[]> consumer) {
        long earliest = JournalKafka.earliest(consumer);
        long end = JournalKafka.end(consumer, JournalKafka.JOURNAL);
        consumer.seek(JournalKafka.TYPING, JournalKafka.end(consumer, JournalKafka.TYPING));
        if (!journal.isOpen() || journal.head() < earliest || journal.head() > end) {
            skipTo(end);
        }
        consumer.seek(JournalKafka.JOURNAL, Math.max(earliest, journal.head() - Repeats.RUN_UP));
        repeats.forget();
    }

    private void take(ConsumerRecords<String, byte[]> records) {
        List<Entry> run = new ArrayList<>();
        for (ConsumerRecord<String, byte[]> record : records.records(JournalKafka.JOURNAL)) {
            boolean isNew = record.offset() >= journal.head();
            try {
                JournalKafka.entryIn(record, repeats).filter(any -> isNew).ifPresent(run::add);
            } catch (UnreadableEvent unreadable) {
                if (isNew) {
                    admitAll(run);
                    passOver(record, unreadable);
                }
            }
        }
        admitAll(run);
        records.records(JournalKafka.TYPING).forEach(notice -> loop.execute(() -> show(notice)));
    }

    private void admitAll(List<Entry> run) {
        if (!run.isEmpty()) {
            onLoop(() -> Unis.inOrder(run, this::admit));
            run.clear();
        }
    }

    private void passOver(ConsumerRecord<String, byte[]> record, UnreadableEvent unreadable) {
        deadLetters.add(record, unreadable.getMessage());
        if (unreadable.isLoss()) {
            skipTo(record.offset() + 1);
        }
    }

    private void skipTo(long offset) {
        onLoop(() -> Unis.done().invoke(() -> journal.openAt(offset)).invoke(follower::skipped));
    }

    private void show(ConsumerRecord<String, byte[]> notice) {
        try {
            follower.onTyping(notice.value());
        } catch (IllegalArgumentException unreadable) {
            deadLetters.add(notice, "It is not a typing notice.");
        }
    }

    private Uni<Void> admit(Entry entry) {
        Trace processing = entry.trace().processing(JournalKafka.JOURNAL.topic(), entry.offset());
        return processing.during(follower.prepare(entry).invoke(() -> {
            journal.append(entry);
            follower.announce(entry);
        }));
    }

    private void onLoop(Supplier<Uni<? extends Void>> work) {
        Uni.createFrom()
                .<Void>deferred(work)
                .runSubscriptionOn(loop)
                .subscribeAsCompletionStage()
                .join();
    }
}
