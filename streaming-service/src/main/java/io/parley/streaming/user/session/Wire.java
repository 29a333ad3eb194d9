package io.parley.streaming.user.session;

import io.parley.streaming.Loop;
import io.parley.streaming.outlet.CloseReason;
import io.parley.streaming.outlet.Outlet;
import io.parley.streaming.user.feed.Draft;
import io.parley.streaming.user.state.Cursor;
import io.parley.streaming.user.state.Progress;

/** Sends a stream's frames, each once, and keeps track of which have arrived. For the {@link Loop} only. */
final class Wire {

    private static final int HEARTBEATS_TO_ANSWER = 4;

    private final String connectionId;
    private final Outlet outlet;
    private final Loop loop;
    private final PingBudget pings = new PingBudget();
    private Cursor sent;
    private Cursor received;
    private boolean confirming;
    private int heartbeatsWaited;

    Wire(String connectionId, Outlet outlet, Loop loop, Cursor start) {
        this.connectionId = connectionId;
        this.outlet = outlet;
        this.loop = loop;
        this.sent = start;
        this.received = start;
    }

    /** Passes over a frame that the client already has, so an entry can safely be rendered again. */
    void send(Draft draft, Cursor cursor) {
        if (cursor.isAfter(sent)) {
            sent = cursor;
            sendAside(draft);
            pings.countFrame();
            confirmPromptly();
        }
    }

    /** For a frame that is never replayed, and so leaves the cursor where it is. */
    void sendAside(Draft draft) {
        outlet.send(draft.toJson(connectionId, sent), () -> connectionId + ":" + sent.shownOn(connectionId));
    }

    Progress progress(Cursor scanned) {
        return new Progress(received, sent, scanned.isAfter(sent) ? scanned : sent);
    }

    void heartbeat() {
        outlet.keepAlive();
        pings.heartbeat();
        if (!confirming) {
            confirm();
        } else if (++heartbeatsWaited > HEARTBEATS_TO_ANSWER) {
            outlet.close(CloseReason.NO_HEARTBEAT);
        }
    }

    private void confirmPromptly() {
        if (!confirming && !received.equals(sent) && pings.trySpend()) {
            confirm();
        }
    }

    private void confirm() {
        Cursor upTo = sent;
        confirming = true;
        heartbeatsWaited = 0;
        outlet.confirm(() -> loop.execute(() -> {
            received = upTo;
            confirming = false;
            confirmPromptly();
        }));
    }
}
