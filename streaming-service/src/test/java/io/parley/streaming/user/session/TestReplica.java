package io.parley.streaming.user.session;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.parley.journal.ManualLoop;
import io.parley.journal.TestJournal;
import io.parley.journal.cache.AccessCache;
import io.parley.journal.cache.CacheUpdater;
import io.parley.journal.cache.FollowCache;
import io.parley.journal.cache.SubscriberCache;
import io.parley.runtime.Visibility;
import io.parley.streaming.user.feed.TestFrames;

/** One replica's sessions, in process. */
final class TestReplica {

    final ManualLoop loop = new ManualLoop();
    final FakeServices services = new FakeServices(loop);
    final TestJournal kafka = new TestJournal(loop);
    AccessCache access;
    Session.Dependencies dependencies;
    private Dispatcher dispatcher;

    TestReplica() {
        restart();
    }

    /** Forgets all that it knew. Its clients must have left. */
    void restart() {
        kafka.restart();
        MeterRegistry metrics = new SimpleMeterRegistry();
        access = new AccessCache(services, new Visibility(true, false));
        SubscriberCache subscribers = new SubscriberCache(services);
        FollowCache follows = new FollowCache(services);
        TestFrames feeds = TestFrames.on(access, subscribers, follows, services);
        SessionIndex index = new SessionIndex(metrics);
        UnroutedEntries unrouted = new UnroutedEntries();
        dispatcher = new Dispatcher(
                index, unrouted, new CacheUpdater(access, subscribers, follows), access, subscribers, follows);
        dependencies = new Session.Dependencies(
                kafka.journal(),
                feeds.feeds(),
                feeds.membership(),
                new InboxRefresher(services, loop),
                index,
                unrouted,
                new DeliveryMetrics(metrics, loop),
                new FlushQueue(loop),
                loop);
    }

    /** Relays the events that wait, and then lets time pass. */
    void run(long millis) {
        while (!services.outbox.isEmpty()) {
            dispatcher.onEntry(kafka.append(services.outbox.remove()));
        }
        loop.advance(millis);
    }
}
