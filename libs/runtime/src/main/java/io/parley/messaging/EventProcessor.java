package io.parley.messaging;

import io.parley.events.Event;
import io.parley.runtime.FailureTranslator;
import io.parley.runtime.Failures;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/** For a consumer that stores what events say, and so must not pass one until it has dealt with it. */
@Singleton
public final class EventProcessor {
    private static final Logger LOG = Logger.getLogger(EventProcessor.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);
    private static final int ATTEMPTS_AT_A_FAULT = 5;

    private record Read<T>(ConsumerRecord<String, byte[]> record, T event) {}

    private final DeadLetters deadLetters;
    private final FailureTranslator translator;

    EventProcessor(DeadLetters deadLetters, FailureTranslator translator) {
        this.translator = translator;
        this.deadLetters = deadLetters;
    }

    /** Outlasts any outage. An event that is unreadable, or keeps failing for another reason, is set aside. */
    public <T extends Event> Uni<Void> take(
            ConsumerRecord<String, byte[]> record, Class<T> wanted, Function<T, Uni<Void>> store) {
        return deadLetters
                .read(record, wanted, () -> {})
                .map(event -> storeOrSetAside(record, () -> store.apply(event)))
                .orElseGet(Unis::done);
    }

    /** Stores the events together, in order. If that fails for no outage, each is taken alone, so storing must bear a repeat. */
    public <T extends Event> Uni<Void> takeAll(
            Iterable<ConsumerRecord<String, byte[]>> records, Class<T> wanted, Function<List<T>, Uni<Void>> store) {
        List<Read<T>> batch = new ArrayList<>();
        records.forEach(record ->
                deadLetters.read(record, wanted, () -> {}).ifPresent(event -> batch.add(new Read<>(record, event))));
        if (batch.isEmpty()) {
            return Unis.done();
        }
        return retrying(1, () -> store.apply(batch.stream().map(Read::event).toList()))
                .onFailure()
                .recoverWithUni(() -> Unis.inOrder(
                        batch, one -> storeOrSetAside(one.record(), () -> store.apply(List.of(one.event())))));
    }

    private Uni<Void> storeOrSetAside(ConsumerRecord<String, byte[]> record, Supplier<Uni<? extends Void>> attempt) {
        return retrying(ATTEMPTS_AT_A_FAULT, attempt)
                .onFailure()
                .invoke(fault -> deadLetters.add(
                        record, "Storing it failed with " + fault.getClass().getName()))
                .onFailure()
                .recoverWithNull();
    }

    private Uni<Void> retrying(int attemptsAtAFault, Supplier<Uni<? extends Void>> attempt) {
        AtomicInteger faults = new AtomicInteger();
        // Retries start on a timer's thread, and Hibernate works only on the consumer's own.
        return Uni.createFrom()
                .<Void>deferred(attempt)
                .runSubscriptionOn(Unis.currentContext())
                .onFailure()
                .invoke(failure -> LOG.warnf(
                        "Could not store an event: %s", failure.getClass().getName()))
                .onFailure(failure ->
                        Failures.isOutage(translator.translate(failure)) || faults.incrementAndGet() < attemptsAtAFault)
                .retry()
                .withBackOff(FIRST_PAUSE, LONGEST_PAUSE)
                .indefinitely();
    }
}
