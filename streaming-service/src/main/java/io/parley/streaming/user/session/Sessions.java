package io.parley.streaming.user.session;

import io.parley.access.Caller;
import io.parley.api.internal.AuthApi;
import io.parley.peers.Peers;
import io.parley.service.Unis;
import io.parley.streaming.Loop;
import io.parley.streaming.facts.KnownAccess;
import io.parley.streaming.journal.Journal;
import io.parley.streaming.outlet.CloseReason;
import io.parley.streaming.outlet.Outlet;
import io.parley.streaming.user.feed.Draft;
import io.parley.streaming.user.feed.Feeds;
import io.parley.streaming.user.feed.Viewer;
import io.parley.streaming.user.state.Checkpoint;
import io.parley.streaming.user.state.StoredStream;
import io.parley.streaming.user.state.StreamStore;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** A session's life: its start, its heartbeats and checkpoints, and its end. */
@Singleton
public class Sessions {
    private static final Logger LOG = Logger.getLogger(Sessions.class);
    private static final Duration SHUTDOWN_PATIENCE = Duration.ofSeconds(3);

    /** Only a warning, since an older checkpoint only makes a resume repeat more. */
    private static final String UNRECORDED = "Could not record how far streams have got";

    private final Session.Tools tools;
    private final SessionIndex index;
    private final Loop loop;
    private final StreamStore store;
    private final KnownAccess access;
    private final Peers peers;

    Sessions(
            Journal journal,
            Feeds feeds,
            SessionIndex index,
            Loop loop,
            Deliveries deliveries,
            StreamStore store,
            KnownAccess access,
            Peers peers) {
        this.tools = new Session.Tools(journal, feeds, index, loop, deliveries);
        this.index = index;
        this.loop = loop;
        this.store = store;
        this.access = access;
        this.peers = peers;
    }

    public void start(StoredStream stream, Caller.User user, AuthApi.Renewal pass, Draft greeting, Outlet outlet) {
        loop.execute(() -> {
            Session session =
                    new Session(stream, new Viewer(user, stream.options(), access.now(), pass, peers), outlet, tools);
            index.add(session);
            outlet.onEnd(() -> loop.execute(() -> end(session)));
            session.begin(greeting);
        });
    }

    /** For a stream whose client left before it could start. */
    public void abandon(StoredStream stream) {
        loop.execute(() -> inBackground(
                () -> store.record(List.of(Checkpoint.of(stream.id(), stream.epoch(), false, stream.progress())))));
    }

    @Scheduled(every = "10s")
    void heartbeat() {
        loop.execute(() -> index.all().forEach(Session::heartbeat));
    }

    @Scheduled(every = Checkpoint.EVERY, concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> checkpoint() {
        return loop.call(() -> Unis.just(checkpoints()))
                .chain(store::record)
                .chain(store::dropLongExpired)
                .plug(Unis.warnAndGoOn(LOG, UNRECORDED));
    }

    void askClientsToReconnect(@Observes ShutdownDelayInitiatedEvent stopping) {
        Uni.createFrom()
                .deferred(this::closeAll)
                .runSubscriptionOn(loop)
                .ifNoItem()
                .after(SHUTDOWN_PATIENCE)
                .fail()
                .plug(Unis.warnAndGoOn(LOG, UNRECORDED))
                .subscribeAsCompletionStage()
                .join();
    }

    private Uni<Void> closeAll() {
        List<Session> open = index.all();
        open.forEach(index::remove);
        open.forEach(session -> session.close(CloseReason.SHUTTING_DOWN));
        // Taken now: out of the index, a session no longer hears of what the journal gains.
        List<Checkpoint> last = open.stream().map(Session::checkpoint).toList();
        return loop.aside(() -> store.record(last));
    }

    private List<Checkpoint> checkpoints() {
        return index.all().stream().map(Session::checkpoint).toList();
    }

    private void end(Session session) {
        if (index.remove(session)) {
            List<Checkpoint> last = List.of(session.checkpoint());
            inBackground(
                    session.isResumable()
                            ? () -> store.record(last)
                            : () -> store.discard(session.id(), session.epoch()));
        }
    }

    private void inBackground(Supplier<Uni<? extends Void>> write) {
        loop.<Void>aside(write)
                .plug(Unis.warnAndGoOn(LOG, UNRECORDED))
                .subscribe()
                .with(done -> {});
    }
}
