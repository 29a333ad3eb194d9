package io.parley.streaming.user.session;

import io.parley.journal.Journal;
import io.parley.journal.JournalEventLoop;
import io.parley.runtime.Unis;
import io.parley.streaming.transport.CloseReason;
import io.parley.streaming.transport.Transport;
import io.parley.streaming.user.feed.Frame;
import io.parley.streaming.user.feed.FrameFactory;
import io.parley.streaming.user.feed.InboxMembership;
import io.parley.streaming.user.feed.Viewer;
import io.parley.streaming.user.state.Checkpoint;
import io.parley.streaming.user.state.CheckpointStore;
import io.parley.streaming.user.state.StoredStream;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jboss.logging.Logger;

/** A session's life: its start, its heartbeats and checkpoints, and its end. */
@Singleton
public class Sessions {

    private static final Logger LOG = Logger.getLogger(Sessions.class);
    private static final Duration HEARTBEAT = Duration.ofSeconds(10);
    private static final Duration SHUTDOWN_TIMEOUT = Duration.ofSeconds(3);

    private final Session.Dependencies dependencies;
    private final SessionIndex index;
    private final JournalEventLoop loop;
    private final CheckpointStore store;
    private final LastCheckpoints lastCheckpoints;

    Sessions(
            Journal journal,
            FrameFactory feeds,
            InboxMembership membership,
            InboxRefresher refresher,
            SessionIndex index,
            UnroutedEntries unrouted,
            DeliveryMetrics deliveries,
            JournalEventLoop loop,
            CheckpointStore store,
            LastCheckpoints lastCheckpoints) {
        this.dependencies = new Session.Dependencies(
                journal, feeds, membership, refresher, index, unrouted, deliveries, new FlushQueue(loop), loop);
        this.index = index;
        this.loop = loop;
        this.store = store;
        this.lastCheckpoints = lastCheckpoints;
    }

    public void start(StoredStream stream, Viewer viewer, Frame greeting, Transport transport) {
        loop.execute(() -> {
            Session session = new Session(stream, viewer, transport, dependencies);
            index.add(session);
            transport.onEnd(() -> loop.execute(() -> end(session)));
            session.begin(greeting);
            // A random delay, so that sessions that connected together do not send heartbeats together.
            scheduleHeartbeat(Duration.ofMillis(ThreadLocalRandom.current().nextLong(HEARTBEAT.toMillis())), session);
        });
    }

    /** For a stream whose client left before it could start. */
    public void abandon(StoredStream stream) {
        loop.execute(
                () -> lastCheckpoints.add(new Checkpoint(stream.id(), stream.epoch(), false, stream.progress()), true));
    }

    @Scheduled(every = Checkpoint.EVERY, concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> checkpoint() {
        return loop.call(() -> Unis.just(checkpointsOf(index.all())))
                .chain(store::record)
                .chain(store::dropLongExpired)
                .plug(Unis.logAndContinue(LOG, LastCheckpoints.UNRECORDED));
    }

    void askClientsToReconnect(@Observes ShutdownDelayInitiatedEvent stopping) {
        Uni.createFrom()
                .deferred(this::closeAll)
                .runSubscriptionOn(loop)
                .ifNoItem()
                .after(SHUTDOWN_TIMEOUT)
                .fail()
                .plug(Unis.logAndContinue(LOG, LastCheckpoints.UNRECORDED))
                .subscribeAsCompletionStage()
                .join();
    }

    private void scheduleHeartbeat(Duration delay, Session session) {
        loop.after(delay, () -> {
            if (!session.hasEnded()) {
                session.heartbeat();
                scheduleHeartbeat(HEARTBEAT, session);
            }
        });
    }

    private Uni<Void> closeAll() {
        List<Session> open = index.all();
        open.forEach(index::remove);
        open.forEach(session -> session.close(CloseReason.SHUTTING_DOWN));
        // Taken now: out of the index, a session no longer hears of what the journal gains.
        List<Checkpoint> last = checkpointsOf(open);
        return loop.onDatabaseContext(() -> store.record(last));
    }

    private static List<Checkpoint> checkpointsOf(List<Session> sessions) {
        return sessions.stream().map(Session::checkpoint).toList();
    }

    private void end(Session session) {
        if (index.remove(session)) {
            lastCheckpoints.add(session.checkpoint(), session.isResumable());
        }
    }
}
