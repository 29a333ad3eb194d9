package io.parley.streaming.user.route;

import io.parley.access.Caller;
import io.parley.api.internal.AuthApi;
import io.parley.api.request.Query;
import io.parley.peers.Peer;
import io.parley.peers.Peers;
import io.parley.service.Unis;
import io.parley.streaming.Loop;
import io.parley.streaming.journal.Journal;
import io.parley.streaming.user.feed.Draft;
import io.parley.streaming.user.state.Cursor;
import io.parley.streaming.user.state.Options;
import io.parley.streaming.user.state.StoredStream;
import io.parley.streaming.user.state.StreamStore;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;

/** Resumes the stream that a client asks for if all of it can be replayed, and otherwise makes a new one and says why. */
@Singleton
class Opener {
    record Opened(StoredStream stream, Draft greeting) {}

    /** The pass has its whole life ahead. */
    record Admitted(Opened opened, AuthApi.Renewal pass) {}

    private record Attempt(Caller.User user, Query query, ResumeRequest resume, long head) {}

    private final StreamStore store;
    private final Journal journal;
    private final Loop loop;
    private final Peer auth;

    Opener(StreamStore store, Journal journal, Loop loop, Peers peers) {
        this.store = store;
        this.journal = journal;
        this.loop = loop;
        this.auth = peers.get(Peers.Name.AUTH);
    }

    /** The token is checked after the head is noted, so no revocation can fall between the two. */
    Uni<Admitted> open(Caller.User user, Query query, ResumeRequest resume) {
        Attempt attempt = new Attempt(user, query, resume, journal.head());
        return auth.ask(AuthApi.RENEW, new AuthApi.TokenId(user.tokenId()))
                .chain(pass -> resumeOrCreate(attempt).map(opened -> new Admitted(opened, pass)));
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
        Options options = Options.namedIn(attempt.query()) ? Options.of(attempt.query()) : stream.options();
        boolean known = start.serial() >= stream.subscriptions().knownFrom();
        return loop.<Boolean>call(() -> known ? journal.holds(start.offset()) : Unis.just(false))
                .chain(kept -> kept
                        ? store.resume(attempt.user(), stream.id(), options, start)
                                .map(resumed -> new Opened(resumed, Draft.greeting(true, null)))
                        : create(attempt, Optional.of(ResumeRequest.Refusal.CURSOR_NOT_KEPT)));
    }

    private Uni<Opened> create(Attempt attempt, Optional<ResumeRequest.Refusal> refusal) {
        Draft greeting =
                Draft.greeting(false, refusal.map(ResumeRequest.Refusal::slug).orElse(null));
        return store.create(attempt.user(), Options.of(attempt.query()), Cursor.before(attempt.head(), 0))
                .map(created -> new Opened(created, greeting));
    }
}
