package io.parley.streaming.user.session;

import static com.google.common.collect.ImmutableMultiset.toImmutableMultiset;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import io.parley.access.Scope;
import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.MessagesApi;
import io.parley.journal.JournalEventLoop;
import io.parley.journal.cache.ServiceLookups;
import io.parley.runtime.Failures;
import io.parley.runtime.Unis;
import io.parley.streaming.user.feed.InboxFrames;
import io.parley.streaming.user.feed.Viewer;
import io.parley.streaming.user.session.StaleChannels.Stale;
import io.parley.streaming.user.state.StreamOptions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import org.jboss.logging.Logger;

/**
 * Sends inboxes their {@code channel} frames in the background, one batch at a time. After a batch it pauses for as
 * long as the batch took, from 40 to 120 ms. Under load, more changes then merge. For the {@link JournalEventLoop} only.
 */
@Singleton
class InboxRefresher {

    static final int MAX_BATCH = 2_000;
    static final int MAX_PER_USER = 100;

    /** Lets the message itself go out first, and its sender's marker catch up. */
    private static final Duration MIN_PAUSE = Duration.ofMillis(40);

    private static final Duration MAX_PAUSE = Duration.ofMillis(120);
    private static final Duration AFTER_FAILURE = Duration.ofMillis(250);

    /** Messages go out between these. */
    private static final int FRAMES_AT_A_TIME = 200;

    /** A write costs more than a frame, so a busy replica lets frames wait a while for a message to go with. */
    private static final int BUSY_BATCH = 100;

    private static final Duration BUSY_LINGER = Duration.ofMillis(300);

    private static final Logger LOG = Logger.getLogger(InboxRefresher.class);

    private record Refresh(SessionInbox inbox, Stale stale) {
        Group group() {
            Viewer viewer = inbox.viewer();
            return new Group(stale.channelId(), viewer.user().scopes(), viewer.options());
        }
    }

    private record Group(long channelId, Set<Scope> scopes, StreamOptions options) {
        ChannelsApi.ViewerGroup of(List<Refresh> members) {
            List<Long> users =
                    members.stream().map(one -> one.inbox().userId()).distinct().toList();
            return new ChannelsApi.ViewerGroup(
                    new MessagesApi.ReaderGroup(channelId, options.channelExtras(), users), scopes, options.display());
        }
    }

    private record Fetched(Refresh refresh, InboxFrames feed) {}

    private final ServiceLookups lookups;
    private final JournalEventLoop loop;

    /** Users take turns, and so do each user's streams. */
    private final Map<Long, Set<SessionInbox>> queue = new LinkedHashMap<>();

    private final RefreshIntervals intervals = new RefreshIntervals();
    /** The channels that the last reply had no room for. They go first in the next. */
    private final Set<Long> postponed = new HashSet<>();

    private boolean running;
    private boolean failing;

    InboxRefresher(ServiceLookups lookups, JournalEventLoop loop) {
        this.lookups = lookups;
        this.loop = loop;
    }

    /** The inbox has stale channels. */
    void request(SessionInbox inbox) {
        queue.computeIfAbsent(inbox.userId(), user -> new LinkedHashSet<>()).add(inbox);
        if (!running) {
            running = true;
            loop.after(MIN_PAUSE, this::run);
        }
    }

    private void run() {
        long start = loop.nanoTime();
        List<Refresh> batch =
                nextBatch(channelId -> intervals.isDue(channelId, start) || postponed.contains(channelId));
        batch.sort(Comparator.comparing(
                refresh -> !postponed.contains(refresh.stale().channelId())));
        postponed.clear();
        intervals.fetched(
                batch.stream().map(refresh -> refresh.stale().channelId()).collect(toImmutableMultiset()), start);
        Uni.createFrom()
                .deferred(() -> batch.isEmpty() ? Unis.done() : fetch(batch).chain(this::deliver))
                .subscribe()
                .with(
                        done -> scheduleAfterSuccess(Duration.ofNanos(loop.nanoTime() - start)),
                        failure -> failed(batch, failure));
    }

    private List<Refresh> nextBatch(LongPredicate isDue) {
        List<Refresh> batch = new ArrayList<>();
        for (Long user : List.copyOf(queue.keySet())) {
            if (batch.size() >= MAX_BATCH) {
                break;
            }
            addForUser(requireNonNull(queue.remove(user)), isDue, batch);
        }
        return batch;
    }

    /** Whoever still waits goes to the back of the queue, behind those of the user's streams that had no turn. */
    private void addForUser(Set<SessionInbox> streams, LongPredicate isDue, List<Refresh> batch) {
        int limit = batch.size() + MAX_PER_USER;
        List<SessionInbox> served = new ArrayList<>(1);
        for (SessionInbox inbox : streams) {
            if (batch.size() == limit) {
                request(inbox);
            } else if (!inbox.hasEnded()) {
                inbox.startRefresh(isDue, limit - batch.size()).forEach(stale -> batch.add(new Refresh(inbox, stale)));
                served.add(inbox);
            }
        }
        served.stream().filter(SessionInbox::awaitsRefresh).forEach(this::request);
    }

    private Uni<List<Fetched>> fetch(List<Refresh> batch) {
        Map<Group, List<Refresh>> groups =
                batch.stream().collect(groupingBy(Refresh::group, LinkedHashMap::new, toList()));
        List<ChannelsApi.ViewerGroup> asked = groups.entrySet().stream()
                .map(group -> group.getKey().of(group.getValue()))
                .toList();
        return lookups.inboxViews(new ChannelsApi.InboxQuery(asked)).map(views -> match(groups, views));
    }

    private static List<Fetched> match(Map<Group, List<Refresh>> groups, ChannelsApi.InboxViews views) {
        List<Fetched> fetched = new ArrayList<>();
        Iterator<ChannelsApi.GroupView> answers = views.groups().iterator();
        groups.forEach((group, members) -> {
            InboxFrames feed = new InboxFrames(group.channelId(), answers.next(), views.common());
            members.forEach(refresh -> fetched.add(new Fetched(refresh, feed)));
        });
        return fetched;
    }

    private Uni<Void> deliver(List<Fetched> fetched) {
        failing = false;
        Duration linger = fetched.size() < BUSY_BATCH ? Duration.ZERO : BUSY_LINGER;
        return Unis.inOrder(
                Lists.partition(fetched, FRAMES_AT_A_TIME),
                some -> Unis.done().emitOn(loop).invoke(() -> deliver(some, linger)));
    }

    private void deliver(List<Fetched> fetched, Duration linger) {
        fetched.forEach(this::deliver);
        List<SessionInbox> inboxes =
                fetched.stream().map(one -> one.refresh().inbox()).toList();
        loop.after(linger, () -> inboxes.forEach(SessionInbox::flush));
    }

    private void deliver(Fetched fetched) {
        SessionInbox inbox = fetched.refresh().inbox();
        Stale stale = fetched.refresh().stale();
        if (fetched.feed().postpones(inbox.userId())) {
            postponed.add(stale.channelId());
            inbox.retryRefresh(stale);
        } else if (inbox.takesRefreshes()) {
            inbox.finishRefresh(stale, fetched.feed());
        } else {
            inbox.retryRefresh(stale);
        }
    }

    private void failed(List<Refresh> batch, Throwable failure) {
        if (!failing && !Failures.isOutage(failure)) {
            LOG.warn("Inboxes cannot be refreshed, and will be tried again", failure);
        }
        failing = true;
        batch.forEach(refresh -> refresh.inbox().retryRefresh(refresh.stale()));
        scheduleNext(AFTER_FAILURE);
    }

    private void scheduleAfterSuccess(Duration wanted) {
        scheduleNext(Comparators.min(Comparators.max(wanted, MIN_PAUSE), MAX_PAUSE));
    }

    private void scheduleNext(Duration pause) {
        running = !queue.isEmpty();
        if (running) {
            loop.after(pause, this::run);
        }
    }
}
