package io.parley.streaming.user.session;

import io.parley.api.stream.Subscription;
import io.parley.journal.Entry;
import io.parley.journal.Journal;
import io.parley.journal.JournalReader;
import io.parley.runtime.Unis;
import io.parley.streaming.user.feed.Frame;
import io.parley.streaming.user.feed.FrameFactory;
import io.parley.streaming.user.feed.Viewer;
import io.parley.streaming.user.feed.ViewerSubscriptions;
import io.smallrye.mutiny.Uni;
import java.util.List;

/**
 * Sends the events between a new subscription's initial REST response and its own journal entry. Their frames get that entry's offset.
 */
final class CatchUp {

    /** Takes the frames of one missed entry, and ends when it is ready for more. */
    interface Sink {
        Uni<Void> accept(List<Frame> frames, long catchUpIndex);
    }

    private static final int ENTRIES_AT_A_TIME = 256;

    private final JournalReader reader;
    private final long start;
    private final FrameFactory frameFactory;
    private final ViewerSubscriptions alone;
    private final Sink sink;

    CatchUp(Subscription added, Viewer viewer, Journal journal, FrameFactory frameFactory, Sink sink) {
        this.reader = journal.readerAt(added.start());
        this.start = added.start();
        this.frameFactory = frameFactory;
        this.alone = new ViewerSubscriptions(viewer, List.of(added));
        this.sink = sink;
    }

    Uni<Void> upTo(long offset) {
        if (reader.offset() >= offset) {
            return Unis.done();
        }
        return reader.readUpTo(offset, ENTRIES_AT_A_TIME)
                .call(slice -> Unis.inOrder(slice.entries(), this::send))
                .invoke(slice -> reader.moveTo(slice.next()))
                .chain(() -> upTo(offset));
    }

    private Uni<Void> send(Entry missed) {
        return frameFactory.missedIn(missed, alone).chain(frames -> sink.accept(frames, missed.offset() - start));
    }
}
