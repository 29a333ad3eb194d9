package io.parley.bench.parley;

import io.parley.bench.drive.Chat;
import io.vertx.core.Future;
import io.vertx.core.Promise;

/** What a socket with an inbox hears of one channel. For the driver's thread only. */
final class InboxWatcher implements WebClient.Listener {
    private final String channel;
    private final Chat.Listener listener;
    private Promise<Void> shown = Promise.promise();
    private int awaited = -1;
    private int latest;

    InboxWatcher(String channel, Chat.Listener listener) {
        this.channel = channel;
        this.listener = listener;
    }

    @Override
    public void onFrame(ReceivedFrame frame) {
        ReceivedFrame.Type type = frame.type();
        if (type == ReceivedFrame.Type.MESSAGE && frame.channelId().equals(channel)) {
            listener.onMessage().accept(frame.number());
        } else if (type == ReceivedFrame.Type.CHANNEL && frame.id().equals(channel)) {
            latest = frame.number();
            completeIfShown();
        }
    }

    @Override
    public void onLoss(String reason) {
        listener.onLoss().accept(reason);
    }

    /** Ends when the last {@code channel} frame names this message. */
    Future<Void> shows(int number) {
        awaited = number;
        shown = Promise.promise();
        completeIfShown();
        return shown.future();
    }

    private void completeIfShown() {
        if (latest == awaited) {
            shown.tryComplete();
        }
    }
}
