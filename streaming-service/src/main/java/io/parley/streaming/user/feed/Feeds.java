package io.parley.streaming.user.feed;

import io.parley.events.AutomationEvent;
import io.parley.events.ChannelEvent;
import io.parley.events.Event;
import io.parley.events.FollowChanged;
import io.parley.events.MarkerEvent;
import io.parley.events.MessageEvent;
import io.parley.events.PostEvent;
import io.parley.events.StarEvent;
import io.parley.events.SubscriptionEvent;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Turns an event into the frames that one audience is due, under the access that its viewer has now. */
@Singleton
public class Feeds {
    static final Uni<List<Draft>> NOTHING = Unis.just(List.of());

    private final MessageFeed messages;
    private final InboxFeed inbox;
    private final MemberFeed members;
    private final TimelineFeed timelines;
    private final PersonalFeed personal;

    Feeds(MessageFeed messages, InboxFeed inbox, MemberFeed members, TimelineFeed timelines, PersonalFeed personal) {
        this.timelines = timelines;
        this.messages = messages;
        this.inbox = inbox;
        this.members = members;
        this.personal = personal;
    }

    /** The frames for subscriptions, in the order of their slots. */
    public Uni<List<Draft>> subscribed(Event event, Audience audience) {
        if (event instanceof MessageEvent message) {
            return inTurn(messages.of(message, audience), () -> inbox.afterMessage(message, audience));
        }
        if (event instanceof ChannelEvent.Updated change) {
            return inTurn(
                    inbox.afterChange(change.channel().id(), audience), () -> members.afterChange(change, audience));
        }
        if (event instanceof SubscriptionEvent change) {
            return inTurn(inbox.afterSubscription(change, audience), () -> members.afterSubscription(change, audience));
        }
        if (event instanceof MarkerEvent.Moved moved && moved.userId() == audience.userId()) {
            return moved.marker()
                    .channelId()
                    .map(channel -> inbox.afterChange(channel, audience))
                    .orElse(NOTHING);
        }
        if (event instanceof PostEvent post) {
            return timelines.ofPost(post, audience);
        }
        if (event instanceof StarEvent star) {
            return timelines.ofStar(star, audience);
        }
        if (event instanceof FollowChanged change) {
            return timelines.ofFollow(change.follow(), audience);
        }
        if (event instanceof AutomationEvent.Tracked tracked) {
            return TrackFeed.of(tracked, audience);
        }
        return personal.ofToken(event, audience);
    }

    /** Those, and the frames that a stream gets with no subscription. */
    public Uni<List<Draft>> all(Event event, Audience audience) {
        Uni<List<Draft>> subscribed = subscribed(event, audience);
        return event instanceof MarkerEvent.Moved moved && moved.userId() == audience.userId()
                ? inTurn(subscribed, () -> personal.ofMarker(moved.marker(), audience))
                : subscribed;
    }

    /** The same as {@link #all}, for the usual event that needs no waiting. Empty for any other. */
    public Optional<List<Draft>> atOnce(Event event, Audience audience) {
        return event instanceof MessageEvent message ? messages.atOnce(message, audience) : Optional.empty();
    }

    public Uni<List<Draft>> typing(TypingNotice notice, Audience audience) {
        return messages.typing(notice, audience);
    }

    static Uni<List<Draft>> inTurn(Uni<List<Draft>> first, Supplier<Uni<List<Draft>>> second) {
        return first.chain(some -> second.get()
                .map(more -> more.isEmpty()
                        ? some
                        : Stream.concat(some.stream(), more.stream()).toList()));
    }
}
