package io.parley.streaming.user.session;

import io.parley.journal.JournalEventLoop;
import io.parley.streaming.transport.Transport;
import java.util.ArrayList;
import java.util.List;

/**
 * Flushes sockets in groups, after the sessions that are ready to run have built their frames. Building frames and
 * system calls evict each other from the processor's caches, so alternating between them is slower. For the
 * {@link JournalEventLoop} only.
 */
final class FlushQueue {
    private static final int GROUP = 32;

    private final JournalEventLoop loop;
    private final List<Transport> waiting = new ArrayList<>();

    FlushQueue(JournalEventLoop loop) {
        this.loop = loop;
    }

    void add(Transport transport) {
        waiting.add(transport);
        if (waiting.size() == 1) {
            loop.execute(this::flush);
        } else if (waiting.size() == GROUP) {
            flush();
        }
    }

    private void flush() {
        List<Transport> group = List.copyOf(waiting);
        waiting.clear();
        group.forEach(Transport::flush);
    }
}
