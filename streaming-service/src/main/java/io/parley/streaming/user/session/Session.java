package io.parley.streaming.user.session;

import io.parley.access.Caller;
import io.parley.api.stream.Subscription;
import io.parley.errors.ApiException;
import io.parley.events.StreamEvent;
import io.parley.events.TokenEvent;
import io.parley.journal.Entry;
import io.parley.journal.Journal;
import io.parley.journal.JournalEventLoop;
import io.parley.journal.JournalReader;
import io.parley.journal.OffsetNotRetainedException;
import io.parley.journal.Position;
import io.parley.journal.Slice;
import io.parley.runtime.Failures;
import io.parley.runtime.Unis;
import io.parley.streaming.transport.CloseReason;
import io.parley.streaming.transport.Transport;
import io.parley.streaming.user.feed.Frame;
import io.parley.streaming.user.feed.FrameFactory;
import io.parley.streaming.user.feed.InboxMembership;
import io.parley.streaming.user.feed.TypingNotice;
import io.parley.streaming.user.feed.Viewer;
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
import org.jboss.logging.Logger;

/**
 * Reads the journal for one connection. Replay and live delivery are the same loop. At the head the session is idle,
 * until an entry that may concern it wakes it. It has no queue, so it cannot delay another session.
 *
 * <p>An entry only marks its channel as stale in the {@link SessionInbox}, whose frame comes later. Each
 * cursor records how far back the oldest such entry is. A resume reads again from there, for the inbox only. For the
 * {@link JournalEventLoop} only.
 */
final class Session {

    private static final Logger LOG = Logger.getLogger(Session.class);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(500);

    /** What all sessions share. */
    record Dependencies(
            Journal journal,
            FrameFactory frameFactory,
            InboxMembership membership,
            InboxRefresher refresher,
            SessionIndex index,
            UnroutedEntries unrouted,
            DeliveryMetrics deliveries,
            FlushQueue flushes,
            JournalEventLoop loop) {}

    private final String id;
    private final int epoch;
    private final Viewer viewer;
    private final Transport transport;
    private final FrameWriter writer;
    private final Dependencies dependencies;
    private final JournalReader reader;
    private final SessionInbox inbox;
    private final PendingOffsets pending = new PendingOffsets();
    private final WritePacer pacer;
    private ActiveSubscriptions subscriptions;

    /** The entries before it have had their frames, and are read again only for the inbox. */
    private long firstUndeliveredOffset;

    private boolean reading = true;
    private boolean resumable;

    Session(StoredStream stream, Viewer viewer, Transport transport, Dependencies dependencies) {
        Cursor start = stream.progress().sent();
        this.id = stream.id();
        this.epoch = stream.epoch();
        this.viewer = viewer;
        this.transport = transport;
        this.dependencies = dependencies;
        this.pacer = new WritePacer(dependencies.loop(), pending);
        this.writer = new FrameWriter(id, transport, dependencies.loop(), start);
        this.inbox = new SessionInbox(this, writer, transport, dependencies.refresher());
        this.reader = dependencies.journal().readerAt(start.readFrom());
        this.firstUndeliveredOffset = start.position().offset();
        this.resumable = !stream.options().autoDelete();
        // Later ones take effect when the session reads their entries.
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

    void begin(Frame connectionFrame) {
        writer.sendWithoutAdvancing(connectionFrame);
        readJournal();
    }

    /**
     * An idle session skips to this entry, since no earlier one concerned it. It starts after the current batch of
     * entries, when the {@link WritePacer} allows, and sends their frames in one write.
     */
    void wakeAt(long offset, int recipients) {
        pending.add(offset);
        // A delayed wake-up also covers the channel's later entries, so all entries must be checked.
        if (offset + 1 < dependencies.journal().endOffset()) {
            pending.addAll();
        }
        if (!reading) {
            reading = true;
            reader.moveTo(maxSkipOffset(offset));
            pacer.schedule(recipients, this::readJournal);
        }
    }

    void sendTypingNotice(TypingNotice notice) {
        if (!writer.isReplaying()) {
            dependencies
                    .frameFactory()
                    .typing(notice, subscriptions.forViewer())
                    .subscribe()
                    .with(frames -> frames.forEach(writer::sendWithoutAdvancing), lost -> {});
        }
    }

    void heartbeat() {
        if (viewer.tokenHasExpired()) {
            close(CloseReason.TOKEN_EXPIRED);
        }
        if (viewer.options().heartbeat()) {
            writer.sendWithoutAdvancing(Frame.HEARTBEAT);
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
        if (!reading) {
            reader.moveTo(maxSkipOffset(dependencies.journal().endOffset()));
        }
        return new Checkpoint(id, epoch, !hasEnded(), writer.progress(cursorAt(nextEntry())));
    }

    /** For a frame that belongs to no entry. */
    Cursor currentCursor() {
        return cursorAt(writer.notBefore(nextEntry()));
    }

    /** How far an idle session can skip, if it was not woken before this offset. */
    private long maxSkipOffset(long offset) {
        return Math.max(
                reader.offset(),
                subscriptions.hasInbox() ? dependencies.unrouted().oldestOr(offset) : offset);
    }

    private Position nextEntry() {
        return Position.startOf(Math.max(reader.offset(), firstUndeliveredOffset));
    }

    private Cursor cursorAt(Position position) {
        long oldestPending = Math.min(inbox.oldestStaleOffset(), reader.offset());
        return new Cursor(position, subscriptions.serial(), Math.max(0, position.offset() - oldestPending));
    }

    /** A closed session keeps {@code reading} set, so its checkpoint never passes entries that it did not read. */
    private void readJournal() {
        pacer.started();
        if (!hasEnded()) {
            transport.withoutFlush(
                    () -> reader.read().invoke(this::processAll).subscribe().with(taken -> {}, this::failed));
            dependencies.flushes().add(transport);
        }
    }

    /** Stops at the first entry that must wait for something, or that sends the reader back. */
    private void processAll(Slice slice) {
        for (Entry entry : slice.entries()) {
            if (mayConcern(entry)) {
                reader.moveTo(entry.offset());
                Future<Long> next = UniHelper.toFuture(process(entry));
                if (!next.succeeded() || next.result() <= entry.offset() || hasEnded()) {
                    if (writer.isReplaying() && subscriptions.hasInbox()) {
                        dependencies.membership().prefetch(slice.entries());
                    }
                    next.onSuccess(this::continueAt).onFailure(this::failed);
                    return;
                }
            }
        }
        continueAt(slice.next());
    }

    private boolean mayConcern(Entry entry) {
        if (pending.includesAll() || dependencies.unrouted().includes(entry)) {
            return subscriptions.mayMatch(entry.routing(), dependencies.membership());
        }
        return pending.mayInclude(entry.offset());
    }

    private void continueAt(long offset) {
        reader.moveTo(offset);
        if (reader.isBehind() || hasEnded()) {
            dependencies.loop().execute(this::readJournal);
        } else {
            reading = false;
            writer.endReplay();
            pacer.finished();
            pending.clear();
        }
    }

    private void failed(Throwable failure) {
        if (failure instanceof OffsetNotRetainedException) {
            close(CloseReason.FELL_BEHIND);
        } else if (failure instanceof ApiException rejection && rejection.code().status() == 401) {
            close(CloseReason.forRefusedToken(rejection));
        } else {
            if (!Failures.isOutage(failure)) {
                LOG.error("A stream cannot go on, and will try again", failure);
            }
            dependencies.loop().after(RETRY_PAUSE, this::readJournal);
        }
    }

    /** Gives the offset to go on from. */
    private Uni<Long> process(Entry entry) {
        long next = entry.offset() + 1;
        if (entry.offset() < firstUndeliveredOffset) {
            return markStale(entry).replaceWith(next);
        }
        if (entry.event() instanceof StreamEvent change) {
            return applyStreamEvent(change, entry.offset());
        }
        if (entry.event() instanceof TokenEvent.Revoked revoked) {
            return checkToken(revoked).replaceWith(next);
        }
        return dependencies
                .frameFactory()
                .of(entry, subscriptions.forViewer())
                .chain(frames -> deliver(frames, entry))
                .chain(() -> markStale(entry))
                .replaceWith(next);
    }

    /** The revocation may be an old one that is being replayed, so check the token with auth. */
    private Uni<Void> checkToken(TokenEvent.Revoked revoked) {
        return revoked.covers(user().tokenId(), user().id(), user().source().clientId())
                ? viewer.checkToken()
                : Unis.done();
    }

    private Uni<Void> deliver(List<Frame> frames, Entry entry) {
        if (!writer.isReplaying() && !frames.isEmpty()) {
            dependencies.deliveries().recordDelivery(entry, Instant.now());
        }
        return send(frames, entry.offset(), 0);
    }

    /** A replay waits for its reader. Live frames do not, so a reader too slow for them overflows and is closed. */
    private Uni<Void> send(List<Frame> frames, long offset, long catchUpIndex) {
        for (Frame frame : frames) {
            Position position = new Position(offset, catchUpIndex * Frame.MAX_FRAMES_PER_EVENT + frame.ordinal());
            if (!writer.hasSent(position)) {
                writer.send(frame, cursorAt(position));
            }
        }
        return writer.isReplaying() && transport.isCongested() && !hasEnded()
                ? transport.drained(dependencies.loop())
                : Unis.done();
    }

    private Uni<?> markStale(Entry entry) {
        return subscriptions
                .inboxChangesIn(entry, dependencies.membership())
                .invoke(found -> found.forEach(change -> inbox.markStale(change, entry.offset())));
    }

    private Uni<Long> applyStreamEvent(StreamEvent change, long offset) {
        closeIfEndedBy(change);
        if (change instanceof StreamEvent.Subscribed made && made.subscription().serial() > subscriptions.serial()) {
            return subscribe(made.subscription(), offset);
        }
        if (change instanceof StreamEvent.Unsubscribed ended && ended.serial() > subscriptions.serial()) {
            change(subscriptions.without(ended.subscriptionId(), ended.serial()));
        }
        return Unis.just(offset + 1);
    }

    /** A new inbox then reads again from its start offset, to find the channels that changed since its page. */
    private Uni<Long> subscribe(Subscription added, long offset) {
        Optional.ofNullable(added.channelId()).ifPresent(viewer::subscribedTo);
        boolean needsCatchUp = added.start() < offset && !subscriptions.hasEquivalent(added);
        Uni<Void> caughtUp = needsCatchUp
                ? new CatchUp(
                                added,
                                viewer,
                                dependencies.journal(),
                                dependencies.frameFactory(),
                                (frames, catchUpIndex) -> send(frames, offset, catchUpIndex))
                        .upTo(offset)
                : Unis.done();
        return caughtUp.map(done -> {
            change(subscriptions.with(added));
            firstUndeliveredOffset = offset + 1;
            return needsCatchUp && added.feed() == Subscription.Feed.INBOX ? added.start() : offset + 1;
        });
    }

    private void change(ActiveSubscriptions next) {
        pending.addAll();
        dependencies.index().reindex(this, () -> subscriptions = next);
    }
}
