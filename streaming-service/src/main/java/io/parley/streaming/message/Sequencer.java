package io.parley.streaming.message;

import io.parley.api.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Joins a page of history to the live events that follow it, with no gap and no double. Events are held while the page is
 * fetched; from then on a new message passes only if it is newer than everything that the client has.
 */
final class Sequencer<T> {
    static final int MAX_HELD = 1_000;

    private record Held<T>(Message message, T frame) {}

    private final Consumer<T> out;
    private final Runnable overflow;
    private final List<Held<T>> held = new ArrayList<>();
    private boolean live;
    private long newestSeen;

    Sequencer(Consumer<T> out, Runnable overflow) {
        this.out = out;
        this.overflow = overflow;
    }

    synchronized void offer(Message message, T frame) {
        if (live) {
            pass(message, frame);
        } else if (held.size() < MAX_HELD) {
            held.add(new Held<>(message, frame));
        } else {
            overflow.run();
        }
    }

    synchronized void goLiveAfter(long newestOnPage) {
        live = true;
        newestSeen = newestOnPage;
        held.forEach(waiting -> pass(waiting.message(), waiting.frame()));
        held.clear();
    }

    private void pass(Message message, T frame) {
        if (message.isDeleted()) {
            out.accept(frame);
        } else if (message.id() > newestSeen) {
            newestSeen = message.id();
            out.accept(frame);
        }
    }
}
