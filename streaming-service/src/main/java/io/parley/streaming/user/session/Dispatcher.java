package io.parley.streaming.user.session;

import io.parley.api.json.Json;
import io.parley.api.post.Timeline;
import io.parley.events.AutomationEvent;
import io.parley.events.ChannelEvent;
import io.parley.events.Event;
import io.parley.events.FollowChanged;
import io.parley.events.MarkerEvent;
import io.parley.events.MessageEvent;
import io.parley.events.PostEvent;
import io.parley.events.StarEvent;
import io.parley.events.StreamEvent;
import io.parley.events.SubscriptionEvent;
import io.parley.events.TokenEvent;
import io.parley.events.UserEvent;
import io.parley.service.Unis;
import io.parley.streaming.Loop;
import io.parley.streaming.facts.KnownAccess;
import io.parley.streaming.facts.KnownFollows;
import io.parley.streaming.facts.KnownSubscribers;
import io.parley.streaming.journal.Entry;
import io.parley.streaming.journal.Follower;
import io.parley.streaming.outlet.CloseReason;
import io.parley.streaming.user.feed.Placement;
import io.parley.streaming.user.feed.TypingNotice;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Wakes the sessions that each new entry may concern. Waking one too many costs only time: access is theirs to decide. */
@Singleton
class Dispatcher implements Follower {
    /** Every stream waits while an entry is prepared, so a slow service is left alone for a while. */
    private static final Duration PATIENCE = Duration.ofMillis(250);

    private static final Duration REST = Duration.ofSeconds(5);

    private final Loop loop;
    private final SessionIndex index;
    private final KnownAccess access;
    private final KnownSubscribers subscribers;
    private final KnownFollows follows;

    private Instant restUntil = Instant.EPOCH;

    Dispatcher(Loop loop, SessionIndex index, KnownAccess access, KnownSubscribers subscribers, KnownFollows follows) {
        this.loop = loop;
        this.index = index;
        this.access = access;
        this.subscribers = subscribers;
        this.follows = follows;
    }

    /** Learns a channel's subscribers, or its message would wake every inbox. */
    @Override
    public Uni<Void> prepare(Entry entry) {
        if (!(entry.event() instanceof MessageEvent sent)
                || !index.hasInboxes()
                || Instant.now().isBefore(restUntil)) {
            return Unis.done();
        }
        CompletableFuture<Void> fetched =
                subscribers.of(sent.message().channelId()).replaceWithVoid().subscribeAsCompletionStage();
        if (fetched.isDone()) {
            return Unis.done();
        }
        return Uni.createFrom()
                .completionStage(fetched.orTimeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS))
                .emitOn(loop)
                .onFailure()
                .invoke(() -> restUntil = Instant.now().plus(REST))
                .onFailure()
                .recoverWithNull();
    }

    @Override
    public void announce(Entry entry) {
        Event event = entry.event();
        if (event instanceof ChannelEvent change) {
            access.learn(change.channel());
        } else if (event instanceof SubscriptionEvent change) {
            subscribers.forget(change.channelId());
        } else if (event instanceof FollowChanged change) {
            follows.forget(change.follow().userId());
        } else if (event instanceof StreamEvent change) {
            index.withId(change.connectionId()).ifPresent(session -> session.closeIfEndedBy(change));
        }
        concernedBy(event).toList().forEach(session -> session.wakeAt(entry.offset()));
    }

    @Override
    public void skipped() {
        access.forgetAll();
        subscribers.forgetAll();
        follows.forgetAll();
        index.all().forEach(session -> session.close(CloseReason.FELL_BEHIND));
    }

    @Override
    public void onTyping(byte[] json) {
        TypingNotice notice = Json.read(json, TypingNotice.class);
        inChannel(notice.channelId()).toList().forEach(session -> session.show(notice));
    }

    private Stream<Session> concernedBy(Event event) {
        if (event instanceof MessageEvent message) {
            return inChannel(message.message().channelId());
        }
        if (event instanceof ChannelEvent.Updated change) {
            return inChannel(change.channel().id());
        }
        if (event instanceof SubscriptionEvent change) {
            return Stream.concat(index.following(change.channelId()), index.inboxesOf(change.userIds()));
        }
        if (event instanceof StreamEvent change) {
            return index.withId(change.connectionId()).stream();
        }
        if (event instanceof PostEvent post) {
            return showing(Placement.of(post));
        }
        if (event instanceof StarEvent star) {
            return index.following(Timeline.Kind.STARS.of(star.userId()));
        }
        if (event instanceof FollowChanged change) {
            return Stream.concat(
                    index.following(Timeline.Kind.FOLLOWING.of(change.follow().userId())),
                    index.following(Timeline.Kind.FOLLOWERS.of(change.follow().targetId())));
        }
        if (event instanceof TokenEvent.Revoked revoked) {
            return revoked.userId() == null ? index.all().stream() : index.ofUser(revoked.userId());
        }
        if (event instanceof AutomationEvent.Tracked tracked) {
            return index.ofUser(tracked.userId());
        }
        if (event instanceof TokenEvent.GrantChanged grant) {
            return index.ofUser(grant.userId());
        }
        if (event instanceof MarkerEvent.Moved moved) {
            return index.ofUser(moved.userId());
        }
        return event instanceof UserEvent.Updated update ? index.ofUser(update.userId()) : Stream.empty();
    }

    /** While a channel's subscribers are not known, every inbox is woken to find out. */
    private Stream<Session> inChannel(long channelId) {
        Stream<Session> inboxes = subscribers
                .cached(channelId)
                .map(known -> Stream.concat(
                        index.inboxesOf(known.running()),
                        index.inboxesOf(known.resumesAfter().keySet())))
                .orElseGet(index::allInboxes);
        return Stream.concat(index.following(channelId), inboxes).distinct();
    }

    /** A home timeline whose reader's follows are not known is woken to find out. */
    private Stream<Session> showing(Placement post) {
        Stream<Session> homes = Stream.of(Timeline.PERSONAL, Timeline.UNIFIED)
                .flatMap(home -> index.following(home).filter(session -> {
                    long reader = session.user().id();
                    return follows.cached(reader)
                            .map(following -> post.isIn(home, reader, following))
                            .orElse(true);
                }));
        return Stream.concat(post.timelines().stream().flatMap(index::following), homes);
    }
}
