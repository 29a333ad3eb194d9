package io.parley.streaming.transport;

import io.netty.buffer.ByteBuf;
import io.parley.journal.JournalEventLoop;
import io.smallrye.mutiny.Uni;
import java.util.function.Supplier;

/** Where a stream's frames go. A client that falls too far behind is closed, so that it holds up nobody else. */
public interface Transport {

    /** The event id is for a transport that has a place for one. A frame larger than the whole queue may go out alone. */
    void send(ByteBuf json, Supplier<String> eventId);

    /** The frames that the work sends may wait for the next write, or for {@link #flush}. */
    void withoutFlush(Runnable work);

    void flush();

    /** Whether the write queue is long enough that a sender should pause, if it can. */
    boolean isCongested();

    /**
     * Completes on the loop when everything sent has been written. If it cannot be written, the transport is closed
     * first.
     */
    Uni<Void> drained(JournalEventLoop loop);

    /** Runs the step, on any thread, once the client can be taken to have all that was sent so far. One at a time. */
    void requestAck(Runnable received);

    /** Keeps proxies from closing a quiet stream. */
    void keepAlive();

    void close(CloseReason reason);

    boolean hasEnded();

    /** Runs on any thread, and at once if the stream has already ended. */
    void onEnd(Runnable cleanUp);
}
