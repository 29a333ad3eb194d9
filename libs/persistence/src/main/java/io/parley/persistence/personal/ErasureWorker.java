package io.parley.persistence.personal;

import io.parley.events.UserEvent;
import io.parley.messaging.EventProcessor;
import io.parley.runtime.Unis;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Adds deleted users to the {@link ErasureQueue}, and works through it. Every replica runs one. */
@Singleton
final class ErasureWorker {
    private static final Logger LOG = Logger.getLogger(ErasureWorker.class);

    /** How soon it finds the work of a replica that has died. */
    private static final Duration LONGEST_SLEEP = Duration.ofSeconds(30);

    private final Vertx vertx;
    private final ErasureQueue queue;
    private final Purger purger;

    // All of these are touched on this context only.
    private final Context context;
    private final EventProcessor processor;
    private boolean working;
    private boolean wanted;
    private long timer = -1;

    ErasureWorker(Vertx vertx, ErasureQueue queue, Purger purger, EventProcessor processor) {
        this.vertx = vertx;
        this.queue = queue;
        this.purger = purger;
        this.context = VertxContext.getRootContext(vertx.getOrCreateContext());
        this.processor = processor;
    }

    void start(@Observes StartupEvent started) {
        wake();
    }

    /** Only queues each deleted user, so that a long erasure does not hold up the topic. */
    @Incoming("erasures")
    Uni<Void> onUserEvent(ConsumerRecord<String, byte[]> record) {
        return processor.take(
                record,
                UserEvent.Deleted.class,
                user -> queue.add(user.userId()).invoke(this::wake));
    }

    private void wake() {
        context.runOnContext(ignored -> {
            wanted = working;
            if (!working) {
                work();
            }
        });
    }

    private void work() {
        working = true;
        vertx.cancelTimer(timer);
        queue.claim()
                .call(due -> due.map(this::advance).orElseGet(Unis::done))
                .chain(() -> queue.untilDue(LONGEST_SLEEP))
                .emitOn(Unis.on(context))
                .subscribe()
                .with(this::sleep, this::failed);
    }

    private Uni<Void> advance(long userId) {
        return purger.eraseBatch(userId)
                .chain(erased -> erased ? queue.requeue(userId) : queue.postpone(userId))
                .onFailure()
                .invoke(ErasureWorker::warn)
                .onFailure()
                .recoverWithUni(() -> queue.retry(userId));
    }

    private void failed(Throwable failure) {
        warn(failure);
        sleep(ErasureQueue.LEASE);
    }

    private void sleep(Duration pause) {
        working = false;
        timer = vertx.setTimer(wanted ? 1 : Math.max(1, pause.toMillis()), due -> wake());
    }

    private static void warn(Throwable failure) {
        LOG.warnf("Could not erase deleted users' data, and will try again: %s", failure.getMessage());
    }
}
