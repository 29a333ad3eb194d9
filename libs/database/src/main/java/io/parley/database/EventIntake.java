package io.parley.database;

import io.parley.events.Event;
import io.parley.peers.DeadLetters;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/** For a consumer that stores what events say, and so must not pass one until it has dealt with it. */
@Singleton
public final class EventIntake {
    private static final Logger LOG = Logger.getLogger(EventIntake.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);
    private static final int ATTEMPTS_AT_A_FAULT = 5;

    private final DeadLetters deadLetters;

    EventIntake(DeadLetters deadLetters) {
        this.deadLetters = deadLetters;
    }

    /** Outlasts any outage. An event that is unreadable, or keeps failing for another reason, is set aside. */
    public <T extends Event> Uni<Void> take(
            ConsumerRecord<String, byte[]> record, Class<T> wanted, Function<T, Uni<Void>> store) {
        return deadLetters
                .read(record, wanted, () -> {})
                .map(event -> persevere(() -> store.apply(event))
                        .onFailure()
                        .invoke(fault -> deadLetters.add(
                                record,
                                "Storing it failed with " + fault.getClass().getName()))
                        .onFailure()
                        .recoverWithNull())
                .orElseGet(Unis::done);
    }

    private static Uni<Void> persevere(Supplier<Uni<? extends Void>> attempt) {
        AtomicInteger faults = new AtomicInteger();
        // Retries start on a timer's thread, and Hibernate works only on the consumer's own.
        return Uni.createFrom()
                .<Void>deferred(attempt)
                .runSubscriptionOn(Unis.currentContext())
                .onFailure()
                .invoke(failure -> LOG.warnf(
                        "Could not store an event: %s", failure.getClass().getName()))
                .onFailure(failure ->
                        DatabaseFailures.isAnyOutage(failure) || faults.incrementAndGet() < ATTEMPTS_AT_A_FAULT)
                .retry()
                .withBackOff(FIRST_PAUSE, LONGEST_PAUSE)
                .indefinitely();
    }
}
