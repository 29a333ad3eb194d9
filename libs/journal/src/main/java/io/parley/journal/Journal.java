package io.parley.journal;

import io.parley.errors.ErrorCode;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Every event, in the one order that all replicas agree on. The newest are in memory and the rest in Kafka, and a
 * {@link JournalReader} cannot tell which. For the {@link JournalEventLoop} only.
 */
@Singleton
public final class Journal {

    static final int MAX_BYTES_IN_MEMORY = 16 << 20;

    /** Old entries go in bulk, since each removal shifts the whole list. */
    private static final int BYTES_AFTER_TRIMMING = MAX_BYTES_IN_MEMORY - (1 << 20);

    private static final int MAX_SLICE = 256;

    private record Watcher(Predicate<Entry> wanted, UniEmitter<? super Void> waiting) {}

    private final Archive archive;
    private final ArchiveCache older;
    private final JournalEventLoop loop;
    private final List<Entry> recent = new ArrayList<>();
    private final Set<Watcher> watchers = new LinkedHashSet<>();
    private long bytes;
    private long oldestInMemory;
    private volatile long endOffset;
    private volatile boolean open;

    Journal(Archive archive, JournalEventLoop loop) {
        this.archive = archive;
        this.older = new ArchiveCache(archive, loop);
        this.loop = loop;
    }

    /** The offset of the next entry that this replica will see. Any thread may ask. */
    public long endOffset() {
        if (!open) {
            throw ErrorCode.UNAVAILABLE.exception("Streams have not reached Kafka yet. Try again shortly.");
        }
        return endOffset;
    }

    public JournalReader readerAt(Position start) {
        return new JournalReader(this, start);
    }

    public JournalReader readerAt(long offset) {
        return readerAt(Position.startOf(offset));
    }

    /** Whether a reader can start at this offset. */
    public Uni<Boolean> containsOffset(long offset) {
        return oldestInMemory <= offset && offset <= endOffset()
                ? Unis.just(true)
                : archive.bounds().emitOn(loop).map(bounds -> bounds.hold(offset));
    }

    Uni<Slice> read(long from) {
        if (from < oldestInMemory) {
            return older.read(from, endOffset, MAX_SLICE);
        }
        return from <= endOffset() ? Unis.just(Slice.of(recent, from, endOffset, MAX_SLICE)) : readPastHead(from);
    }

    Uni<Void> await(long from, Predicate<Entry> wanted, Duration atMost) {
        if (from < oldestInMemory
                || Slice.of(recent, from, endOffset, Integer.MAX_VALUE).entries().stream()
                        .anyMatch(wanted)) {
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
        return open;
    }

    /** Lets readers in, once the recent past is loaded. */
    void open() {
        open = true;
    }

    /** Drops all that is in memory. */
    void restartAt(long offset) {
        recent.clear();
        older.clear();
        bytes = 0;
        oldestInMemory = offset;
        endOffset = offset;
    }

    /** The records before this offset have all been appended, or held nothing new. */
    void advanceTo(long offset) {
        endOffset = Math.max(endOffset, offset);
    }

    void append(Entry entry) {
        recent.add(entry);
        endOffset = entry.offset() + 1;
        bytes += entry.size();
        if (bytes > MAX_BYTES_IN_MEMORY) {
            trim();
        }
        if (!watchers.isEmpty()) {
            watchers.stream()
                    .filter(watcher -> watcher.wanted().test(entry))
                    .toList()
                    .forEach(this::release);
        }
    }

    /** Such an offset is from a replica that is ahead, unless Kafka has lost the journal. */
    private Uni<Slice> readPastHead(long from) {
        return containsOffset(from).map(held -> {
            if (!held) {
                throw new OffsetNotRetainedException(endOffset);
            }
            return new Slice(List.of(), from);
        });
    }

    private void trim() {
        int dropped = 0;
        while (bytes > BYTES_AFTER_TRIMMING) {
            bytes -= recent.get(dropped++).size();
        }
        oldestInMemory = recent.get(dropped - 1).offset() + 1;
        recent.subList(0, dropped).clear();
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
