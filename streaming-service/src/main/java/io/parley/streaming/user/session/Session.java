package io.parley.streaming.user.session;

import io.parley.access.Caller;
import io.parley.api.stream.Subscription;
import io.parley.errors.ApiException;
import io.parley.events.StreamEvent;
import io.parley.events.TokenEvent;
import io.parley.journal.Entry;
import io.parley.journal.Journal;
import io.parley.journal.JournalGone;
import io.parley.journal.JournalReader;
import io.parley.journal.Loop;
import io.parley.journal.Position;
import io.parley.journal.Recipients;
import io.parley.journal.Slice;
import io.parley.runtime.Failures;
import io.parley.runtime.Unis;
import io.parley.streaming.transport.CloseReason;
import io.parley.streaming.transport.Transport;
import io.parley.streaming.user.feed.Feeds;
import io.parley.streaming.user.feed.Frame;
import io.parley.streaming.user.feed.InboxFeed;
import io.parley.streaming.user.feed.InboxMembership;
import io.parley.streaming.user.feed.TypingNotice;
import io.parley.streaming.user.feed.Viewer;
import io.parley.streaming.user.session.StaleChannels.Stale;
import io.parley.streaming.user.state.Checkpoint;
import io.parley.streaming.user.state.Cursor;
import io.parley.streaming.user.state.StoredStream;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.jboss.logging.Logger;

/**
 * One socket's walk along the journal. Replay and live delivery are the same walk: a session that has reached the head
 * rests, and is woken at the next entry that may concern it. It has no queue, so it cannot delay another.
 *
 * <p>An entry only marks its channel as stale in an inbox, and {@link InboxRefresher} sends the frame later. Each cursor
 * says how far back the oldest such entry lies. A resume reads again from there, for the inbox alone.
 * For the {@link Loop} only.
 */
final class Session {

    private static final Logger LOG = Logger.getLogger(Session.class);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(500);

    /** More than the largest inbox. */
    private static final int MAX_STALE_CHANNELS = 50_000;

    /** What all sessions share. */
    record Tools(
            Journal journal,
            Feeds feeds,
            InboxMembership membership,
            InboxRefresher refresher,
            SessionIndex index,
            UnroutedEntries unrouted,
            DeliveryMetrics deliveries,
            Loop loop) {}

    private final String id;
    private final int epoch;
    private final Viewer viewer;
    private final Transport transport;
    private final FrameWriter writer;
    private final Tools tools;
    private final JournalReader reader;
    private final StaleChannels stale = new StaleChannels();
    private final DueEntries due = new DueEntries();
    private final WritePacer pacer;
    private ActiveSubscriptions subscriptions;

    /** The entries before it have had their frames, and are read again only for the inbox. */
    private long framesFrom;

    private boolean walking = true;
    private boolean resumable;

    Session(StoredStream stream, Viewer viewer, Transport transport, Tools tools) {
        Cursor start = stream.progress().sent();
        this.id = stream.id();
        this.epoch = stream.epoch();
        this.viewer = viewer;
        this.transport = transport;
        this.tools = tools;
        this.pacer = new WritePacer(tools.loop(), due);
        this.writer = new FrameWriter(id, transport, tools.loop(), start);
        this.reader = tools.journal().readerAt(start.readFrom());
        this.framesFrom = start.position().offset();
        this.resumable = !stream.options().autoDelete();
        // Later ones take effect when the walk meets them.
        this.subscriptions = new ActiveSubscriptions(
                id, viewer, start.serial(), stream.subscriptions().inForceAt(start.serial()));
    }

    String id() {
        return id;
    }

    int epoch() {
        return epoch;
    }

    Viewer viewer() {
        return viewer;
    }

    Caller.User user() {
        return viewer.user();
    }

    ActiveSubscriptions subscriptions() {
        return subscriptions;
    }

    boolean isResumable() {
        return resumable;
    }

    boolean hasEnded() {
        return transport.hasEnded();
    }

    void begin(Frame greeting) {
        writer.sendAside(greeting);
        walk();
    }

    /**
     * Nothing since it came to rest concerned it, so it goes straight to this entry. It starts once the entries that came
     * together are all in and the {@link WritePacer} allows, and sends its frames for them in one write.
     */
    void wakeAt(long offset, int recipients) {
        due.add(offset);
        // A late call stands for all of its channel's entries since.
        if (offset + 1 < tools.journal().head()) {
            due.addAll();
        }
        if (!walking) {
            walking = true;
            reader.moveTo(skippedTo(offset));
            pacer.schedule(recipients, this::walk);
        }
    }

    void show(TypingNotice notice) {
        if (!writer.isReplaying()) {
            tools.feeds()
                    .typing(notice, subscriptions.audience())
                    .subscribe()
                    .with(frames -> frames.forEach(writer::sendAside), lost -> {});
        }
    }

    void heartbeat() {
        if (viewer.tokenHasExpired()) {
            close(CloseReason.TOKEN_EXPIRED);
        }
        writer.heartbeat();
    }

    void close(CloseReason reason) {
        resumable &= reason != CloseReason.FELL_BEHIND;
        transport.close(reason);
    }

    void closeIfEndedBy(StreamEvent change) {
        if (change instanceof StreamEvent.Deleted) {
            close(CloseReason.DELETED);
        } else if (change instanceof StreamEvent.Resumed resumed && resumed.epoch() > epoch) {
            close(CloseReason.REPLACED);
        }
    }

    Checkpoint checkpoint() {
        if (!walking) {
            reader.moveTo(skippedTo(tools.journal().head()));
        }
        return new Checkpoint(id, epoch, !hasEnded(), writer.progress(cursorAt(nextEntry())));
    }

    /** Not during a replay, or while the client is behind: more changes merge meanwhile. */
    boolean takesRefreshes() {
        return !writer.isReplaying() && !transport.isCongested();
    }

    List<Stale> startRefresh(LongPredicate isDue, int atMost) {
        return takesRefreshes() ? stale.start(isDue, atMost) : List.of();
    }

    boolean awaitsRefresh() {
        return stale.waiting() > 0;
    }

    /** The frame leaves with the stream's next write, or at {@link #flush}. */
    void finishRefresh(Stale channel, InboxFeed fetched) {
        stale.finish(channel);
        fetched.frameFor(subscriptions.audience(), channel.mayHaveLeft())
                .ifPresent(frame ->
                        transport.withNextWrite(() -> writer.send(frame, cursorAt(writer.notBefore(nextEntry())))));
    }

    void flush() {
        transport.flush();
    }

    void retryRefresh(Stale channel) {
        stale.retry(channel);
        tools.refresher().request(this);
    }

    /** How far a resting session can skip, if it was not woken before this offset. */
    private long skippedTo(long offset) {
        return Math.max(
                reader.offset(), subscriptions.hasInbox() ? tools.unrouted().oldestOr(offset) : offset);
    }

    private Position nextEntry() {
        return Position.startOf(Math.max(reader.offset(), framesFrom));
    }

    private Cursor cursorAt(Position position) {
        long oldestOwed = Math.min(stale.oldestOffset(), reader.offset());
        return new Cursor(position, subscriptions.serial(), Math.max(0, position.offset() - oldestOwed));
    }

    /** A session that has ended stays "walking", so that its checkpoint never passes what it did not read. */
    private void walk() {
        pacer.started();
        if (!hasEnded()) {
            transport.inOneWrite(
                    () -> reader.read().invoke(this::takeAll).subscribe().with(taken -> {}, this::failed));
        }
    }

    /** Stops at the first entry that must wait for something, or that sends the reader back. */
    private void takeAll(Slice slice) {
        for (Entry entry : slice.entries()) {
            if ((due.mayInclude(entry.offset()) || tools.unrouted().includes(entry))
                    && subscriptions.mayBeAmong(entry.recipients(), tools.membership())) {
                reader.moveTo(entry.offset());
                Future<Long> next = UniHelper.toFuture(take(entry));
                if (!next.succeeded() || next.result() <= entry.offset() || hasEnded()) {
                    if (writer.isReplaying() && subscriptions.hasInbox()) {
                        tools.membership().prefetch(slice.entries());
                    }
                    next.onSuccess(this::goOnAt).onFailure(this::failed);
                    return;
                }
            }
        }
        goOnAt(slice.next());
    }

    private void goOnAt(long offset) {
        reader.moveTo(offset);
        if (reader.isBehind() || hasEnded()) {
            tools.loop().execute(this::walk);
        } else {
            walking = false;
            writer.endReplay();
            pacer.finished();
            due.clear();
        }
    }

    private void failed(Throwable failure) {
        if (failure instanceof JournalGone) {
            close(CloseReason.FELL_BEHIND);
        } else if (failure instanceof ApiException refusal && refusal.problem().status() == 401) {
            close(CloseReason.forRefusedToken(refusal));
        } else {
            if (!Failures.isOutage(failure)) {
                LOG.error("A stream cannot go on, and will try again", failure);
            }
            tools.loop().after(RETRY_PAUSE, this::walk);
        }
    }

    /** Gives the offset to go on from. */
    private Uni<Long> take(Entry entry) {
        long next = entry.offset() + 1;
        if (entry.offset() < framesFrom) {
            return markStale(entry).replaceWith(next);
        }
        if (entry.event() instanceof StreamEvent change) {
            return obey(change, entry.offset());
        }
        if (entry.event() instanceof TokenEvent.Revoked revoked) {
            return checkToken(revoked).replaceWith(next);
        }
        return tools.feeds()
                .of(entry, subscriptions.audience())
                .chain(frames -> deliver(frames, entry))
                .chain(() -> markStale(entry))
                .replaceWith(next);
    }

    /** It may be an old one that is being replayed, so auth has the last word. */
    private Uni<Void> checkToken(TokenEvent.Revoked revoked) {
        return revoked.covers(user().tokenId(), user().id(), user().source().clientId())
                ? viewer.checkToken()
                : Unis.done();
    }

    private Uni<Void> deliver(List<Frame> frames, Entry entry) {
        if (!writer.isReplaying() && !frames.isEmpty()) {
            tools.deliveries().reachedAStream(entry, Instant.now());
        }
        return send(frames, entry.offset(), 0);
    }

    /** A replay waits for its reader. Live frames do not, so a reader too slow for them overflows and is closed. */
    private Uni<Void> send(List<Frame> frames, long offset, long group) {
        for (Frame frame : frames) {
            Position position = new Position(offset, group * Frame.SLOTS + frame.slot());
            if (!writer.hasSent(position)) {
                writer.send(frame, cursorAt(position));
            }
        }
        return writer.isReplaying() && transport.isCongested() && !hasEnded()
                ? transport.drained(tools.loop())
                : Unis.done();
    }

    private Uni<?> markStale(Entry entry) {
        return subscriptions
                .inboxChangeIn(entry.recipients(), tools.membership())
                .invoke(found -> found.ifPresent(change -> markStale(change, entry.offset())));
    }

    private void markStale(Recipients.InboxChange change, long offset) {
        stale.add(new Stale(
                change.channelId(), offset, change.kind() == Recipients.InboxChange.Kind.LEAVES_NAMED_INBOXES));
        tools.refresher().request(this);
        if (stale.waiting() > MAX_STALE_CHANNELS) {
            close(CloseReason.FELL_BEHIND);
        }
    }

    private Uni<Long> obey(StreamEvent change, long offset) {
        closeIfEndedBy(change);
        if (change instanceof StreamEvent.Subscribed made && made.subscription().serial() > subscriptions.serial()) {
            return subscribe(made.subscription(), offset);
        }
        if (change instanceof StreamEvent.Unsubscribed ended && ended.serial() > subscriptions.serial()) {
            change(subscriptions.without(ended.subscriptionId(), ended.serial()));
        }
        return Unis.just(offset + 1);
    }

    /** A new inbox then reads its past once more, for the channels that have changed since its page. */
    private Uni<Long> subscribe(Subscription added, long offset) {
        Optional.ofNullable(added.channelId()).ifPresent(viewer::subscribedTo);
        boolean hasPast = added.start() < offset && !subscriptions.cover(added);
        Uni<Void> caughtUp = hasPast
                ? new CatchUp(
                                added,
                                viewer,
                                tools.journal(),
                                tools.feeds(),
                                (frames, group) -> send(frames, offset, group))
                        .upTo(offset)
                : Unis.done();
        return caughtUp.map(done -> {
            change(subscriptions.with(added));
            framesFrom = offset + 1;
            return hasPast && added.feed() == Subscription.Feed.INBOX ? added.start() : offset + 1;
        });
    }

    private void change(ActiveSubscriptions next) {
        due.addAll();
        tools.index().reindex(this, () -> subscriptions = next);
    }
}
