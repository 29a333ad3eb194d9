package io.parley.streaming.user.session;

import io.parley.access.Caller;
import io.parley.api.stream.Subscription;
import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import io.parley.events.StreamEvent;
import io.parley.events.TokenEvent;
import io.parley.peers.Failures;
import io.parley.service.Unis;
import io.parley.streaming.Loop;
import io.parley.streaming.journal.Entry;
import io.parley.streaming.journal.Journal;
import io.parley.streaming.journal.JournalGone;
import io.parley.streaming.journal.Slice;
import io.parley.streaming.outlet.CloseReason;
import io.parley.streaming.outlet.Outlet;
import io.parley.streaming.user.feed.Audience;
import io.parley.streaming.user.feed.Draft;
import io.parley.streaming.user.feed.Feeds;
import io.parley.streaming.user.feed.TypingNotice;
import io.parley.streaming.user.feed.Viewer;
import io.parley.streaming.user.state.Checkpoint;
import io.parley.streaming.user.state.Cursor;
import io.parley.streaming.user.state.StoredStream;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.logging.Logger;

/**
 * One socket's walk along the journal. Replay and live delivery are the same walk: a session that has reached the head
 * rests, and is woken at the next entry that may concern it. It has no queue, so it cannot delay another.
 * For the {@link Loop} only.
 */
final class Session {
    private static final Logger LOG = Logger.getLogger(Session.class);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(500);

    /** What all sessions share. */
    record Tools(Journal journal, Feeds feeds, SessionIndex index, Loop loop, Deliveries deliveries) {}

    private final String id;
    private final int epoch;
    private final Viewer viewer;
    private final Outlet outlet;
    private final Wire wire;
    private final Tools tools;
    private final Map<String, Subscription> subscriptions = new LinkedHashMap<>();
    private long position;
    private int serial;
    private boolean walking;
    private boolean replaying = true;
    private boolean resumable;

    Session(StoredStream stream, Viewer viewer, Outlet outlet, Tools tools) {
        Cursor start = stream.progress().sent();
        this.id = stream.id();
        this.epoch = stream.epoch();
        this.viewer = viewer;
        this.outlet = outlet;
        this.tools = tools;
        this.wire = new Wire(id, outlet, tools.loop(), start);
        this.position = start.offset();
        this.serial = start.serial();
        this.resumable = !stream.options().autoDelete();
        // Later ones take effect when the walk meets them.
        stream.subscriptions().inForceAt(start.serial()).forEach(one -> subscriptions.put(one.id(), one));
    }

    String id() {
        return id;
    }

    int epoch() {
        return epoch;
    }

    Caller.User user() {
        return viewer.user();
    }

    Collection<Subscription> subscriptions() {
        return subscriptions.values();
    }

    boolean isResumable() {
        return resumable;
    }

    void begin(Draft greeting) {
        wire.sendAside(greeting);
        walk();
    }

    /**
     * Nothing since it came to rest concerned it, so it goes straight to this entry. It starts once the entries that came
     * together are all in, and then sends its frames for them in one write.
     */
    void wakeAt(long offset) {
        if (!walking) {
            position = Math.max(position, offset);
            walking = true;
            tools.loop().execute(this::walk);
        }
    }

    void show(TypingNotice notice) {
        if (!replaying) {
            tools.feeds()
                    .typing(notice, audience())
                    .subscribe()
                    .with(drafts -> drafts.forEach(wire::sendAside), lost -> {});
        }
    }

    void heartbeat() {
        if (viewer.tokenHasExpired()) {
            close(CloseReason.TOKEN_EXPIRED);
        }
        wire.heartbeat();
    }

    void close(CloseReason reason) {
        resumable &= reason != CloseReason.FELL_BEHIND;
        outlet.close(reason);
    }

    void closeIfEndedBy(StreamEvent change) {
        if (change instanceof StreamEvent.Deleted) {
            close(CloseReason.DELETED);
        } else if (change instanceof StreamEvent.Resumed resumed && resumed.epoch() > epoch) {
            close(CloseReason.REPLACED);
        }
    }

    Checkpoint checkpoint() {
        long scanned = walking ? position : Math.max(position, tools.journal().head());
        return Checkpoint.of(id, epoch, !outlet.hasEnded(), wire.progress(Cursor.before(scanned, serial)));
    }

    /** A session that has ended stays "walking", so that its checkpoint never passes what it did not read. */
    private void walk() {
        walking = true;
        if (!outlet.hasEnded()) {
            outlet.inOneWrite(() -> tools.journal()
                    .read(position)
                    .call(slice -> takeAll(worthTaking(slice.entries())))
                    .subscribe()
                    .with(this::walked, this::stumbled));
        }
    }

    /** Past a change to this stream, its subscriptions are not known yet. */
    private List<Entry> worthTaking(List<Entry> entries) {
        Audience audience = audience();
        List<Entry> kept = new ArrayList<>();
        boolean changing = false;
        for (Entry entry : entries) {
            changing |= entry.event() instanceof StreamEvent change
                    && change.connectionId().equals(id);
            if (changing || !audience.ignores(entry.event())) {
                kept.add(entry);
            }
        }
        return kept;
    }

    private void walked(Slice slice) {
        position = slice.next();
        if (position < tools.journal().head()) {
            tools.loop().execute(this::walk);
        } else {
            walking = false;
            replaying = false;
        }
    }

    private void stumbled(Throwable failure) {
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

    private Uni<Void> takeAll(List<Entry> entries) {
        int taken = 0;
        while (taken < entries.size() && tookAtOnce(entries.get(taken))) {
            taken++;
        }
        return Unis.inOrder(entries.subList(taken, entries.size()), this::take);
    }

    /** Not in a replay, which waits for its reader. An entry that met the end of the stream counts as not taken. */
    private boolean tookAtOnce(Entry entry) {
        Optional<List<Draft>> drafts =
                replaying ? Optional.empty() : tools.feeds().atOnce(entry.event(), audience());
        drafts.ifPresent(ready -> deliver(ready, entry));
        return drafts.isPresent() && !outlet.hasEnded();
    }

    private Uni<Void> take(Entry entry) {
        position = entry.offset();
        if (entry.event() instanceof StreamEvent change) {
            return change.connectionId().equals(id) ? obey(change, entry.offset()) : Unis.done();
        }
        if (entry.event() instanceof TokenEvent.Revoked revoked) {
            // It may be an old one that is being replayed, so auth has the last word.
            return revoked.covers(user().tokenId(), user().id(), user().source().clientId())
                    ? viewer.checkToken()
                    : Unis.done();
        }
        return tools.feeds()
                .all(entry.event(), audience())
                .invoke(drafts -> deliver(drafts, entry))
                .chain(this::readyForMore);
    }

    private void deliver(List<Draft> drafts, Entry entry) {
        send(drafts, entry.offset(), 0);
        if (!replaying && !drafts.isEmpty()) {
            tools.deliveries().reachedAStream(entry, Instant.now());
        }
    }

    private Uni<Void> obey(StreamEvent change, long offset) {
        closeIfEndedBy(change);
        if (change instanceof StreamEvent.Subscribed made && made.subscription().serial() > serial) {
            Subscription added = made.subscription();
            return catchUp(added, offset)
                    .invoke(() -> alter(added.serial(), () -> subscriptions.put(added.id(), added)));
        }
        if (change instanceof StreamEvent.Unsubscribed ended && ended.serial() > serial) {
            alter(ended.serial(), () -> subscriptions.remove(ended.subscriptionId()));
        }
        return Unis.done();
    }

    private void alter(int nextSerial, Runnable change) {
        serial = nextSerial;
        tools.index().reindex(this, change);
    }

    /** Sends what came between a new subscription's page and its own entry, as parts of that entry. */
    private Uni<Void> catchUp(Subscription added, long offset) {
        Optional.ofNullable(added.channelId()).ifPresent(viewer::subscribedTo);
        Subscription replaced = subscriptions.get(added.id());
        boolean alreadyFollowed = replaced != null
                && replaced.followsSameAs(added)
                && replaced.filter().equals(added.filter());
        return alreadyFollowed ? Unis.done() : catchUp(added, added.start(), offset);
    }

    private Uni<Void> catchUp(Subscription added, long from, long offset) {
        if (from >= offset) {
            return Unis.done();
        }
        Audience alone = new Audience(viewer, List.of(added));
        return tools.journal()
                .read(from)
                .call(slice -> Unis.inOrder(
                        slice.entries().stream()
                                .filter(missed -> missed.offset() < offset)
                                .toList(),
                        missed -> tools.feeds()
                                .subscribed(missed.event(), alone)
                                .invoke(drafts -> send(drafts, offset, missed.offset() - added.start()))
                                .chain(this::readyForMore)))
                .chain(slice -> catchUp(added, slice.next(), offset));
    }

    private void send(List<Draft> drafts, long offset, long group) {
        for (Draft draft : drafts) {
            wire.send(draft, new Cursor(offset, group * Draft.SLOTS + draft.slot(), serial));
        }
    }

    /** A replay waits for its reader. Live frames do not, so a reader too slow for them overflows and is closed. */
    private Uni<Void> readyForMore() {
        if (outlet.hasEnded()) {
            return Uni.createFrom().failure(Problem.UNAVAILABLE.because("The stream has ended."));
        }
        return replaying && outlet.isCongested() ? outlet.drained(tools.loop()) : Unis.done();
    }

    private Audience audience() {
        return new Audience(viewer, subscriptions.values());
    }
}
