package io.parley.notifications.engine;

import io.parley.journal.Journal;
import io.parley.journal.JournalEventLoop;
import io.parley.journal.OffsetNotRetainedException;
import io.parley.notifications.delivery.DeliveryDispatcher;
import io.parley.persistence.DatabaseFailures;
import io.parley.runtime.Unis;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jboss.logging.Logger;

/** Applies every rule to the journal, in rounds, on one replica at a time. For the {@link JournalEventLoop} only. */
@Singleton
final class RuleEngine {
    private static final Logger LOG = Logger.getLogger(RuleEngine.class);

    /** Under load, entries gather for this long and then share a round's two commits. */
    private static final Duration PACE = Duration.ofMillis(200);

    private static final Duration REST = Duration.ofSeconds(2);

    /** After a longer outage, only the last minutes get their ticks. */
    private static final int MAX_MISSED_TICKS = 5;

    private final Journal journal;
    private final EngineCheckpoint checkpoint;
    private final RuleCache ruleCache;
    private final RuleMatcher matcher;
    private final DeliveryDispatcher dispatcher;
    private final JournalEventLoop loop;
    private final Clock clock;
    private volatile boolean running = true;

    RuleEngine(
            Journal journal,
            EngineCheckpoint checkpoint,
            RuleCache ruleCache,
            RuleMatcher matcher,
            DeliveryDispatcher dispatcher,
            JournalEventLoop loop,
            Clock clock) {
        this.journal = journal;
        this.checkpoint = checkpoint;
        this.ruleCache = ruleCache;
        this.matcher = matcher;
        this.dispatcher = dispatcher;
        this.loop = loop;
        this.clock = clock;
    }

    void start(@Observes StartupEvent started) {
        loop.execute(this::run);
    }

    void stop(@Observes ShutdownEvent stopping) {
        running = false;
    }

    private void run() {
        if (running) {
            Uni.createFrom()
                    .deferred(this::round)
                    .subscribe()
                    .with(pause -> loop.after(pause, this::run), this::stumbled);
        }
    }

    /** The rules are read after the head is noted, so one that was made before an entry is applied to it. */
    private Uni<Duration> round() {
        long head = journal.endOffset();
        return checkpoint
                .hold(head)
                .chain(held -> held.map(hold -> work(hold, head)).orElseGet(() -> Unis.just(REST)));
    }

    private Uni<Duration> work(EngineCheckpoint.Hold hold, long head) {
        EngineCheckpoint.Mark from = hold.mark();
        long minute = clock.instant().getEpochSecond() / 60;
        return ruleCache
                .at(hold.rulesVersion())
                .chain(ruleSet -> from.minute() < minute ? tick(ruleSet, from, minute) : follow(ruleSet, from, head))
                .chain(next -> next < head
                        ? Unis.just(Duration.ofMillis(1))
                        : journal.readerAt(next)
                                .await(any -> true, REST)
                                .replaceWith(next > from.position() ? PACE : Duration.ofMillis(1)));
    }

    private Uni<Long> tick(RulesByOwner ruleSet, EngineCheckpoint.Mark from, long now) {
        EngineCheckpoint.Mark to =
                new EngineCheckpoint.Mark(from.position(), Math.max(from.minute() + 1, now - MAX_MISSED_TICKS));
        return matcher.tick(ruleSet, Instant.ofEpochSecond(to.minute() * 60))
                .chain(firings -> save(from, to, new RuleMatcher.Sorted(firings, List.of(), to.position())));
    }

    private Uni<Long> follow(RulesByOwner ruleSet, EngineCheckpoint.Mark from, long head) {
        return matcher.sort(ruleSet, journal.readerAt(from.position()), head)
                .onFailure(OffsetNotRetainedException.class)
                .recoverWithItem(gone -> skipTo(gone.earliest()))
                .chain(sorted -> save(from, new EngineCheckpoint.Mark(sorted.next(), from.minute()), sorted));
    }

    private static RuleMatcher.Sorted skipTo(long offset) {
        LOG.warn("Tracks and actions have missed events that the journal no longer has");
        return RuleMatcher.Sorted.nothingUpTo(offset);
    }

    private Uni<Long> save(EngineCheckpoint.Mark from, EngineCheckpoint.Mark to, RuleMatcher.Sorted sorted) {
        Uni<Void> saved = to.equals(from) ? Unis.done() : checkpoint.advance(from, to, sorted);
        return saved.invoke(sorted.firings().isEmpty() ? () -> {} : dispatcher::wake)
                .replaceWith(to.position());
    }

    private void stumbled(Throwable failure) {
        if (running && !DatabaseFailures.isAnyOutage(failure)) {
            LOG.errorf(
                    "Tracks and actions cannot go on, and will try again: %s",
                    failure.getClass().getName());
        }
        loop.after(REST, this::run);
    }
}
