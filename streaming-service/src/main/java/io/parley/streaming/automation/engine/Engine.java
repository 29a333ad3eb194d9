package io.parley.streaming.automation.engine;

import io.parley.database.DatabaseFailures;
import io.parley.service.Unis;
import io.parley.streaming.Loop;
import io.parley.streaming.automation.delivery.Courier;
import io.parley.streaming.journal.Journal;
import io.parley.streaming.journal.JournalGone;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jboss.logging.Logger;

/** Applies every rule to the journal, in rounds, on one replica at a time. For the {@link Loop} only. */
@Singleton
final class Engine {
    private static final Logger LOG = Logger.getLogger(Engine.class);

    /** Under load, entries gather for this long and then share a round's two commits. */
    private static final Duration PACE = Duration.ofMillis(200);

    private static final Duration REST = Duration.ofSeconds(2);

    /** After a longer outage, only the last minutes get their ticks. */
    private static final int MAX_MISSED_TICKS = 5;

    private final Journal journal;
    private final Progress progress;
    private final Library library;
    private final Sorter sorter;
    private final Courier courier;
    private final Loop loop;
    private volatile boolean running = true;

    Engine(Journal journal, Progress progress, Library library, Sorter sorter, Courier courier, Loop loop) {
        this.journal = journal;
        this.progress = progress;
        this.library = library;
        this.sorter = sorter;
        this.courier = courier;
        this.loop = loop;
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
        long head = journal.head();
        return progress.hold(head)
                .chain(held -> held.map(hold -> work(hold, head)).orElseGet(() -> Unis.just(REST)));
    }

    private Uni<Duration> work(Progress.Hold hold, long head) {
        Progress.Mark from = hold.mark();
        long minute = Instant.now().getEpochSecond() / 60;
        return library.at(hold.rulesVersion())
                .chain(book -> from.minute() < minute ? tick(book, from, minute) : follow(book, from, head))
                .chain(next -> next < head
                        ? Unis.just(Duration.ofMillis(1))
                        : journal.readerAt(next)
                                .await(any -> true, REST)
                                .replaceWith(next > from.position() ? PACE : Duration.ofMillis(1)));
    }

    private Uni<Long> tick(Rulebook book, Progress.Mark from, long now) {
        Progress.Mark to = new Progress.Mark(from.position(), Math.max(from.minute() + 1, now - MAX_MISSED_TICKS));
        return sorter.tick(book, Instant.ofEpochSecond(to.minute() * 60))
                .chain(firings -> save(from, to, new Sorter.Sorted(firings, List.of(), to.position())));
    }

    private Uni<Long> follow(Rulebook book, Progress.Mark from, long head) {
        return sorter.sort(book, journal.readerAt(from.position()), head)
                .onFailure(JournalGone.class)
                .recoverWithItem(gone -> skipTo(gone.earliest()))
                .chain(sorted -> save(from, new Progress.Mark(sorted.next(), from.minute()), sorted));
    }

    private static Sorter.Sorted skipTo(long offset) {
        LOG.warn("Tracks and actions have missed events that the journal no longer has");
        return Sorter.Sorted.nothingUpTo(offset);
    }

    private Uni<Long> save(Progress.Mark from, Progress.Mark to, Sorter.Sorted sorted) {
        Uni<Void> saved = to.equals(from) ? Unis.done() : progress.advance(from, to, sorted);
        return saved.invoke(sorted.firings().isEmpty() ? () -> {} : courier::wake)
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
