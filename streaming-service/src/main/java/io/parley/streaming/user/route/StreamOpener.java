package io.parley.streaming.user.route;

import io.parley.access.Caller;
import io.parley.api.request.Query;
import io.parley.clients.Peers;
import io.parley.journal.Journal;
import io.parley.journal.Loop;
import io.parley.journal.cache.AccessCache;
import io.parley.runtime.Unis;
import io.parley.streaming.user.feed.Frame;
import io.parley.streaming.user.feed.Viewer;
import io.parley.streaming.user.state.Cursor;
import io.parley.streaming.user.state.StoredStream;
import io.parley.streaming.user.state.StreamLimits;
import io.parley.streaming.user.state.StreamOptions;
import io.parley.streaming.user.state.StreamStore;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Resumes the stream that a client asks for if all of it can be replayed, and otherwise makes a new one and says why. */
@Singleton
class StreamOpener {
    record Opened(StoredStream stream, Frame greeting) {}

    record Admitted(Opened opened, Viewer viewer) {}

    private record Attempt(Caller.User user, Query query, ResumeRequest resume, long head) {}

    private final StreamStore store;
    private final Journal journal;
    private final Loop loop;
    private final AdmissionQueue queue;
    private final AccessCache access;
    private final TokenChecker tokens;
    private final Peers peers;
    private final Clock clock;

    StreamOpener(
            StreamStore store,
            Journal journal,
            Loop loop,
            StreamLimits limits,
            AccessCache access,
            TokenChecker tokens,
            Peers peers,
            Clock clock) {
        this.store = store;
        this.journal = journal;
        this.loop = loop;
        this.queue = new AdmissionQueue(loop, limits.perUser());
        this.access = access;
        this.tokens = tokens;
        this.peers = peers;
        this.clock = clock;
    }

    /** The moment of connection is from before the wait, so that those who came together share what is fetched. */
    Uni<Admitted> open(Caller.User user, Query query, ResumeRequest resume, BooleanSupplier clientLeft) {
        long connectedAt = access.now();
        Uni<Admitted> opening = Uni.createFrom()
                .deferred(() -> admit(new Attempt(user, query, resume, journal.head()), connectedAt))
                .eventually(() -> loop.execute(queue::release));
        return loop.<Void>call(() -> queue.acquire(user.id(), clientLeft)).chain(() -> opening);
    }

    /** The token is checked after the head is noted, so no revocation can fall between the two. */
    private Uni<Admitted> admit(Attempt attempt, long connectedAt) {
        Caller.User user = attempt.user();
        return tokens.check(user.tokenId())
                .chain(token -> resumeOrCreate(attempt)
                        .map(opened -> new Admitted(
                                opened,
                                new Viewer(
                                        user,
                                        opened.stream().options(),
                                        connectedAt,
                                        token.expiresAt(),
                                        peers,
                                        clock))));
    }

    private Uni<Opened> resumeOrCreate(Attempt attempt) {
        if (attempt.resume().connectionId().isEmpty()) {
            return create(attempt, attempt.resume().cursor().map(alone -> ResumeRequest.Refusal.UNKNOWN_CONNECTION));
        }
        return store.of(attempt.user(), attempt.resume().connectionId().get()).chain(found -> {
            Optional<ResumeRequest.Refusal> refusal = attempt.resume().refusalFor(found, Instant.now());
            return refusal.isPresent() ? create(attempt, refusal) : resumeIfKept(attempt, found.orElseThrow());
        });
    }

    private Uni<Opened> resumeIfKept(Attempt attempt, StoredStream stream) {
        Cursor start = attempt.resume().startIn(stream);
        StreamOptions options =
                StreamOptions.namedIn(attempt.query()) ? StreamOptions.of(attempt.query()) : stream.options();
        boolean known = start.serial() >= stream.subscriptions().knownFrom();
        return loop.<Boolean>call(() -> known ? holdsAllOf(start) : Unis.just(false))
                .chain(kept -> kept
                        ? store.resume(attempt.user(), stream.id(), options, start)
                                .map(resumed -> new Opened(resumed, Frame.greeting(true, null)))
                        : create(attempt, Optional.of(ResumeRequest.Refusal.CURSOR_NOT_KEPT)));
    }

    private Uni<Boolean> holdsAllOf(Cursor start) {
        return journal.holds(start.readFrom())
                .chain(held -> held ? journal.holds(start.position().offset()) : Unis.just(false));
    }

    private Uni<Opened> create(Attempt attempt, Optional<ResumeRequest.Refusal> refusal) {
        Frame greeting =
                Frame.greeting(false, refusal.map(ResumeRequest.Refusal::slug).orElse(null));
        return store.create(attempt.user(), StreamOptions.of(attempt.query()), Cursor.before(attempt.head(), 0))
                .map(created -> new Opened(created, greeting));
    }
}
