package io.parley.streaming.user.session;

import io.parley.journal.EventRouting;
import io.parley.streaming.transport.CloseReason;
import io.parley.streaming.transport.Transport;
import io.parley.streaming.user.feed.InboxFrames;
import io.parley.streaming.user.feed.Viewer;
import io.parley.streaming.user.session.StaleChannels.Stale;
import java.util.List;
import java.util.function.LongPredicate;

/** Collects the channels that changed in one session's inbox, and sends the frames that {@link InboxRefresher} fetches for them. */
final class SessionInbox {
    /** More than the largest inbox. */
    private static final int MAX_STALE_CHANNELS = 50_000;

    private final Session session;
    private final FrameWriter writer;
    private final Transport transport;
    private final InboxRefresher refresher;
    private final StaleChannels stale = new StaleChannels();

    SessionInbox(Session session, FrameWriter writer, Transport transport, InboxRefresher refresher) {
        this.session = session;
        this.writer = writer;
        this.transport = transport;
        this.refresher = refresher;
    }

    Viewer viewer() {
        return session.viewer();
    }

    long userId() {
        return session.user().id();
    }

    boolean hasEnded() {
        return transport.hasEnded();
    }

    void markStale(EventRouting.InboxChange change, long offset) {
        if (!awaitsRefresh()) {
            refresher.request(this);
        }
        stale.add(new Stale(
                change.channelId(), offset, change.kind() == EventRouting.InboxChange.Kind.LEAVES_NAMED_INBOXES));
        if (stale.waiting() > MAX_STALE_CHANNELS) {
            session.close(CloseReason.FELL_BEHIND);
        }
    }

    long oldestStaleOffset() {
        return stale.oldestOffset();
    }

    boolean awaitsRefresh() {
        return stale.waiting() > 0;
    }

    /** Not during a replay, or while the client is behind: more changes merge meanwhile. */
    boolean takesRefreshes() {
        return !writer.isReplaying() && !transport.isCongested();
    }

    List<Stale> startRefresh(LongPredicate isDue, int atMost) {
        return takesRefreshes() ? stale.start(isDue, atMost) : List.of();
    }

    /** The frame leaves with the stream's next write, or at {@link #flush}. */
    void finishRefresh(Stale channel, InboxFrames fetched) {
        stale.finish(channel);
        fetched.frameFor(session.subscriptions().forViewer(), channel.mayHaveLeft())
                .ifPresent(frame -> transport.withoutFlush(() -> writer.send(frame, session.currentCursor())));
    }

    void retryRefresh(Stale channel) {
        stale.retry(channel);
        refresher.request(this);
    }

    void flush() {
        transport.flush();
    }
}
