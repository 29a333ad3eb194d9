package io.parley.streaming.user.session;

import io.parley.journal.JournalEventLoop;
import io.parley.journal.Position;
import io.parley.streaming.transport.CloseReason;
import io.parley.streaming.transport.Transport;
import io.parley.streaming.user.feed.Frame;
import io.parley.streaming.user.state.Cursor;
import io.parley.streaming.user.state.StreamCursors;

/** Sends a stream's frames, each once, and keeps track of which have arrived. For the {@link JournalEventLoop} only. */
final class FrameWriter {

    private static final int HEARTBEATS_TO_ANSWER = 4;

    private final String connectionId;
    private final Transport transport;
    private final JournalEventLoop loop;
    private final PingBudget pings = new PingBudget();
    private Cursor sent;
    private Cursor received;
    private boolean replaying = true;
    private boolean confirming;
    private int heartbeatsWaited;

    FrameWriter(String connectionId, Transport transport, JournalEventLoop loop, Cursor start) {
        this.connectionId = connectionId;
        this.transport = transport;
        this.loop = loop;
        this.sent = start;
        this.received = start;
    }

    /** Whether the client has this frame already. Such a frame is passed over, so an entry can be rendered again. */
    boolean hasSent(Position position) {
        return !sent.position().isBefore(position);
    }

    /** The later of this position and the last frame's. */
    Position notBefore(Position position) {
        return hasSent(position) ? sent.position() : position;
    }

    void send(Frame frame, Cursor cursor) {
        sent = cursor;
        sendWithoutAdvancing(frame);
        pings.countFrame();
        confirmPromptly();
    }

    boolean isReplaying() {
        return replaying;
    }

    /** One ping confirms the whole replay. */
    void endReplay() {
        replaying = false;
        confirmPromptly();
    }

    /** For a frame that is never replayed, and so leaves the cursor where it is. */
    void sendWithoutAdvancing(Frame frame) {
        transport.send(frame.toJson(connectionId, sent), () -> connectionId + ":" + sent.encodeFor(connectionId));
    }

    /**
     * A client with the last frame's cursor may skip to where the journal has been read. Not while {@code channel} frames
     * are pending, or were at that frame: then two frames can have the same cursor, and the client may lack the second.
     */
    StreamCursors progress(Cursor scanned) {
        boolean maySkip = !hasSent(scanned.position()) && sent.inboxLag() == 0 && scanned.inboxLag() == 0;
        return new StreamCursors(received, sent, maySkip ? scanned : sent);
    }

    void heartbeat() {
        transport.keepAlive();
        pings.heartbeat();
        if (!confirming) {
            confirm();
        } else if (++heartbeatsWaited > HEARTBEATS_TO_ANSWER) {
            transport.close(CloseReason.NO_HEARTBEAT);
        }
    }

    private void confirmPromptly() {
        if (!replaying && !confirming && !received.equals(sent) && pings.trySpend()) {
            confirm();
        }
    }

    private void confirm() {
        Cursor upTo = sent;
        confirming = true;
        heartbeatsWaited = 0;
        transport.requestAck(() -> loop.execute(() -> {
            received = upTo;
            confirming = false;
            confirmPromptly();
        }));
    }
}
