package io.parley.streaming.journal;

import io.parley.errors.Problem;
import io.parley.service.Unis;
import io.parley.streaming.Loop;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Every event, in the one order that all replicas agree on. The newest are in memory and the rest in Kafka, and a reader
 * cannot tell which. For the {@link Loop} only.
 */
@Singleton
public final class Journal {
    private static final int MAX_BYTES_IN_MEMORY = 16 << 20;
    private static final int MAX_SLICE = 256;

    private record Watcher(Predicate<Entry> wanted, UniEmitter<? super Void> waiting) {}

    private final Archive archive;
    private final Loop loop;
    private final NavigableMap<Long, Entry> recent = new TreeMap<>();
    private final Set<Watcher> watchers = new LinkedHashSet<>();
    private long bytes;
    private long oldestInMemory;
    private volatile long head = -1;

    Journal(Archive archive, Loop loop) {
        this.archive = archive;
        this.loop = loop;
    }

    /** The offset of the next entry that this replica will see. Any thread may ask. */
    public long head() {
        if (!isOpen()) {
            throw Problem.UNAVAILABLE.because("Streams have not reached Kafka yet. Try again shortly.");
        }
        return head;
    }

    /** Some entries from an offset on; none at the head. Fails with {@link JournalGone} if the offset is too old. */
    public Uni<Slice> read(long from) {
        if (from < oldestInMemory) {
            return archive.read(from, oldestInMemory).emitOn(loop);
        }
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : recent.tailMap(from, true).values()) {
            if (entries.size() == MAX_SLICE) {
                return Unis.just(new Slice(entries, entry.offset()));
            }
            entries.add(entry);
        }
        return Unis.just(new Slice(entries, Math.max(from, head)));
    }

    /** Whether a reader can start at this offset. */
    public Uni<Boolean> holds(long offset) {
        return oldestInMemory <= offset && offset <= head()
                ? Unis.just(true)
                : archive.holds(offset).emitOn(loop);
    }

    /**
     * For a position that was stored. One past this replica's head is from a replica that is ahead, unless Kafka has
     * lost the journal: then it fails with {@link JournalGone}.
     */
    public Uni<Void> requireReachable(long position) {
        return position <= head()
                ? Unis.done()
                : holds(position)
                        .chain(held -> held ? Unis.done() : Uni.createFrom().failure(new JournalGone(head)));
    }

    /** Ends when there is a wanted entry at or past the offset, or when the time is up. */
    public Uni<Void> await(long from, Predicate<Entry> wanted, Duration atMost) {
        if (from < oldestInMemory
                || recent.tailMap(from, true).values().stream().anyMatch(wanted)) {
            return Unis.done();
        }
        return Uni.createFrom()
                .<Void>emitter(waiting ->
                        watch(new Watcher(entry -> entry.offset() >= from && wanted.test(entry), waiting)))
                .ifNoItem()
                .after(atMost)
                .recoverWithUni(Unis::done)
                .emitOn(loop);
    }

    boolean isOpen() {
        return head >= 0;
    }

    void openAt(long offset) {
        recent.clear();
        bytes = 0;
        oldestInMemory = offset;
        head = offset;
    }

    void append(Entry entry) {
        recent.put(entry.offset(), entry);
        head = entry.offset() + 1;
        bytes += entry.size();
        while (bytes > MAX_BYTES_IN_MEMORY) {
            Entry dropped = recent.pollFirstEntry().getValue();
            bytes -= dropped.size();
            oldestInMemory = dropped.offset() + 1;
        }
        watchers.stream()
                .filter(watcher -> watcher.wanted().test(entry))
                .toList()
                .forEach(this::release);
    }

    private void watch(Watcher watcher) {
        watchers.add(watcher);
        watcher.waiting().onTermination(() -> loop.execute(() -> watchers.remove(watcher)));
    }

    private void release(Watcher watcher) {
        watchers.remove(watcher);
        watcher.waiting().complete(null);
    }
}
