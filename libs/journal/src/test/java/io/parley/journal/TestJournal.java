package io.parley.journal;

import io.parley.events.Event;
import io.parley.telemetry.Trace;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A journal whose Kafka is a list. */
public final class TestJournal implements Archive {

    private final List<Entry> entries = new ArrayList<>();
    private final ManualLoop loop;
    private Journal journal;
    long earliest;
    int reads;

    public TestJournal(ManualLoop loop) {
        this.loop = loop;
        restart();
    }

    public Journal journal() {
        return journal;
    }

    /** Like a new replica that has loaded nothing of the past. */
    public void restart() {
        journal = new Journal(this, loop);
        journal.restartAt(entries.size());
        journal.open();
    }

    public Entry append(Event event) {
        return append(event, 1_000);
    }

    Entry append(Event event, int size) {
        Entry entry = new Entry(entries.size(), Instant.EPOCH, event, size, Trace.NONE);
        entries.add(entry);
        journal.append(entry);
        return entry;
    }

    @Override
    public Uni<Bounds> bounds() {
        return loop.delayed(1, () -> new Bounds(earliest, entries.size()));
    }

    @Override
    public Uni<Slice> read(long from, long until) {
        reads++;
        return loop.delayed(1, () -> {
            if (from < earliest) {
                throw new OffsetNotRetainedException(earliest);
            }
            return new Slice(List.copyOf(entries.subList((int) from, (int) until)), until);
        });
    }
}
