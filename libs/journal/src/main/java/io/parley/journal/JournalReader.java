package io.parley.journal;

import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** One consumer's position in the journal. Reading does not move it. For the {@link JournalEventLoop} only. */
public final class JournalReader {

    private final Journal journal;
    private Position position;

    JournalReader(Journal journal, Position start) {
        this.journal = journal;
        this.position = start;
    }

    /** That of the first frame that is still to be handled. */
    public Position position() {
        return position;
    }

    public long offset() {
        return position.offset();
    }

    public boolean isBehind() {
        return offset() < journal.endOffset();
    }

    public void moveTo(Position next) {
        position = next;
    }

    /** To the start of an entry. Within that entry, it stays where it is. */
    public void moveTo(long offset) {
        if (offset != offset()) {
            position = Position.startOf(offset);
        }
    }

    /** The next entries; none at the head. Fails with {@link OffsetNotRetainedException} if the journal does not hold the position. */
    public Uni<Slice> read() {
        return journal.read(offset());
    }

    /** The entries before an offset. It stops early once it has enough. */
    public Uni<Slice> readUpTo(long until, int enough) {
        return readUpTo(offset(), until, enough, new ArrayList<>());
    }

    /** Ends when there is a wanted entry at or past the position, or when the time is up. */
    public Uni<Void> await(Predicate<Entry> wanted, Duration atMost) {
        return journal.await(offset(), wanted, atMost);
    }

    private Uni<Slice> readUpTo(long from, long until, int enough, List<Entry> entries) {
        return journal.read(from).chain(slice -> {
            slice.entries().stream().filter(entry -> entry.offset() < until).forEach(entries::add);
            return slice.next() >= until || entries.size() >= enough
                    ? Unis.just(new Slice(entries, Math.max(from, Math.min(slice.next(), until))))
                    : readUpTo(slice.next(), until, enough, entries);
        });
    }
}
