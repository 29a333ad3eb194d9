package io.parley.streaming.user.route;

import io.parley.access.Caller;
import io.parley.api.request.Query;
import io.parley.clients.ServiceClients;
import io.parley.journal.Journal;
import io.parley.journal.JournalEventLoop;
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
    private final JournalEventLoop loop;
    private final AdmissionQueue queue;
    private final AccessCache access;
    private final TokenChecker tokens;
    private final ServiceClients serviceClients;
    private final Clock clock;

    StreamOpener(
            StreamStore store,
            Journal journal,
            JournalEventLoop loop,
            StreamLimits limits,
            AccessCache access,
            TokenChecker tokens,
            ServiceClients serviceClients,
            Clock clock) {
        this.store = store;
        this.journal = journal;
        this.loop = loop;
        this.queue = new AdmissionQueue(loop, limits.perUser());
        this.access = access;
        this.tokens = tokens;
        this.serviceClients = serviceClients;
        this.clock = clock;
    }

    /** The moment of connection is from before the wait, so that those who came together share what is fetched. */
    Uni<Admitted> open(Caller.User user, Query query, ResumeRequest resume, BooleanSupplier clientLeft) {
        long connectedAt = access.now();
        Uni<Admitted> opening = Uni.createFrom()
                .deferred(() -> admit(new Attempt(user, query, resume, journal.endOffset()), connectedAt))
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
                                        serviceClients,
                                        clock))));
    }

    private Uni<Opened> resumeOrCreate(Attempt attempt) {
        if (attempt.resume().connectionId().isEmpty()) {
            return create(attempt, attempt.resume().cursor().map(alone -> ResumeRequest.Rejection.UNKNOWN_CONNECTION));
        }
        return store.of(attempt.user(), attempt.resume().connectionId().get()).chain(found -> {
            Optional<ResumeRequest.Rejection> rejection = attempt.resume().rejectionFor(found, Instant.now());
            return rejection.isPresent() ? create(attempt, rejection) : resumeIfKept(attempt, found.orElseThrow());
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
                                .map(resumed -> new Opened(resumed, Frame.connectionFrame(true, null)))
                        : create(attempt, Optional.of(ResumeRequest.Rejection.CURSOR_NOT_KEPT)));
    }

    private Uni<Boolean> holdsAllOf(Cursor start) {
        return journal.containsOffset(start.readFrom())
                .chain(held -> held ? journal.containsOffset(start.position().offset()) : Unis.just(false));
    }

    private Uni<Opened> create(Attempt attempt, Optional<ResumeRequest.Rejection> rejection) {
        Frame greeting = Frame.connectionFrame(
                false, rejection.map(ResumeRequest.Rejection::slug).orElse(null));
        return store.create(attempt.user(), StreamOptions.of(attempt.query()), Cursor.before(attempt.head(), 0))
                .map(created -> new Opened(created, greeting));
    }
}
