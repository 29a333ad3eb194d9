package io.parley.streaming.user.session;

import io.parley.journal.JournalEventLoop;
import io.parley.runtime.Unis;
import io.parley.streaming.user.state.Checkpoint;
import io.parley.streaming.user.state.CheckpointStore;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * Stores the final checkpoints of closed streams. Many close at once, so those that close during one write share the
 * next. For the {@link JournalEventLoop} only.
 */
@Singleton
class LastCheckpoints {

    /** Only a warning, since an older checkpoint only makes a resume repeat more. */
    static final String UNRECORDED = "Could not record how far streams have got";

    private static final Logger LOG = Logger.getLogger(LastCheckpoints.class);

    private final CheckpointStore store;
    private final JournalEventLoop loop;
    private final List<Checkpoint> toKeep = new ArrayList<>();
    private final List<Checkpoint> toDiscard = new ArrayList<>();
    private boolean writing;

    LastCheckpoints(CheckpointStore store, JournalEventLoop loop) {
        this.store = store;
        this.loop = loop;
    }

    void add(Checkpoint last, boolean resumable) {
        (resumable ? toKeep : toDiscard).add(last);
        if (!writing) {
            writing = true;
            loop.execute(this::write);
        }
    }

    private void write() {
        List<Checkpoint> kept = List.copyOf(toKeep);
        List<Checkpoint> discarded = List.copyOf(toDiscard);
        toKeep.clear();
        toDiscard.clear();
        writing = !kept.isEmpty() || !discarded.isEmpty();
        if (writing) {
            loop.<Void>onDatabaseContext(() -> store.record(kept).chain(() -> store.discard(discarded)))
                    .plug(Unis.logAndContinue(LOG, UNRECORDED))
                    .subscribe()
                    .with(done -> write());
        }
    }
}
