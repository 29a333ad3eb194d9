package io.parley.notifications.delivery;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.journal.JournalEventLoop;
import io.parley.runtime.Failures;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.jboss.logging.Logger;

/** Makes the deliveries that are due, on every replica. A slow receiver holds up only its own action. For the {@link JournalEventLoop} only. */
@Singleton
public final class DeliveryDispatcher {

    private static final Logger LOG = Logger.getLogger(DeliveryDispatcher.class);

    static final int MAX_UNDER_WAY = 2_048;

    /** Actions whose last try took long leave the other places to the rest. */
    private static final int MAX_SLOW = MAX_UNDER_WAY / 2;

    private static final int MAX_PER_CLAIM = 128;
    private static final int MAX_PER_USER = 8;
    private static final Duration AFTER_AN_OUTAGE = Duration.ofSeconds(2);
    private static final Duration LOOK_EVERY = Duration.ofSeconds(1);

    private final DeliveryStore store;
    private final EffectRunner effects;
    private final JournalEventLoop loop;
    private final Counter successes;
    private final Counter failures;
    private final Multiset<Long> underWay = HashMultiset.create();
    private boolean claiming;
    private boolean wanted;
    private volatile boolean running = true;

    DeliveryDispatcher(DeliveryStore store, EffectRunner effects, JournalEventLoop loop, MeterRegistry metrics) {
        this.store = store;
        this.effects = effects;
        this.loop = loop;
        this.successes = metrics.counter("parley.action.attempts", "outcome", "success");
        this.failures = metrics.counter("parley.action.attempts", "outcome", "failure");
    }

    void start(@Observes StartupEvent started) {
        loop.after(LOOK_EVERY, this::look);
    }

    void stop(@Observes ShutdownEvent stopping) {
        running = false;
    }

    public void wake() {
        wanted = claiming;
        if (running && !claiming && underWay.size() < MAX_UNDER_WAY) {
            claiming = true;
            List<Long> busy = underWay.elementSet().stream()
                    .filter(user -> underWay.count(user) >= MAX_PER_USER)
                    .toList();
            store.claim(busy, Math.min(MAX_PER_CLAIM, MAX_UNDER_WAY - underWay.size()), underWay.size() < MAX_SLOW)
                    .emitOn(loop)
                    .subscribe()
                    .with(this::claimed, outage -> claiming = false);
        }
    }

    private void look() {
        if (running) {
            wake();
            loop.after(LOOK_EVERY, this::look);
        }
    }

    private void claimed(List<Delivery> deliveries) {
        claiming = false;
        deliveries.forEach(this::make);
        if (wanted || !deliveries.isEmpty()) {
            wake();
        }
    }

    private void make(Delivery delivery) {
        underWay.add(delivery.ownerId());
        Uni.createFrom()
                .deferred(() -> effects.carryOut(delivery))
                .onFailure(failure -> !Failures.isOutage(failure))
                .recoverWithItem(DeliveryDispatcher::fault)
                .invoke(result -> (result.error() == null ? successes : failures).increment())
                .chain(result -> store.settle(delivery, result, EffectRunner.restAfter(delivery)))
                .onFailure()
                .recoverWithUni(() -> store.postpone(delivery, AFTER_AN_OUTAGE))
                .emitOn(loop)
                .subscribe()
                .with(settled -> ended(delivery), claimRunsOut -> ended(delivery));
    }

    private void ended(Delivery delivery) {
        underWay.remove(delivery.ownerId());
        wake();
    }

    private static DeliveryResult fault(Throwable failure) {
        if (failure instanceof ApiException rejection) {
            return new DeliveryResult(
                    null,
                    rejection.explanation(),
                    rejection.code().status() == 401 || rejection.code() == ErrorCode.MISSING_SCOPE);
        }
        LOG.errorf("A delivery failed with %s", failure.getClass().getName());
        return DeliveryResult.failed("Parley could not make this delivery.");
    }
}
