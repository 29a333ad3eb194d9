package io.parley.streaming.user.feed;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.marker.Marker;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.clients.ServiceName;
import io.parley.events.AutomationEvent;
import io.parley.events.MarkerEvent;
import io.parley.events.TokenEvent;
import io.parley.events.UserEvent;
import io.parley.journal.cache.AccessCache;
import io.parley.runtime.Unis;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What concerns only the viewer: their markers, their profile, their token and their tracks. */
@Singleton
class PersonalFrames {
    private record ChannelAck(long userId, long channelId, long lastReadId) {}

    private final AccessCache access;

    PersonalFrames(AccessCache access) {
        this.access = access;
    }

    /** A channel's marker shows only through a token that reaches the channel. */
    Uni<List<Frame>> ofMarker(MarkerEvent.Moved moved, ViewerSubscriptions subscribed) {
        Marker marker = moved.marker();
        Caller.User user = subscribed.viewer().user();
        if (moved.userId() != user.id()) {
            return FrameFactory.NOTHING;
        }
        Optional<Long> channelId = marker.channelId();
        if (channelId.isEmpty() || user.has(Scope.MESSAGES)) {
            return Unis.just(frames(marker, subscribed));
        }
        return access.of(channelId.get(), 0, subscribed.viewer().connectedAt())
                .map(channel -> channel.filter(found -> found.existsFor(user.id()) && found.withinScopeOf(user))
                                .isPresent()
                        ? frames(marker, subscribed)
                        : List.of());
    }

    Uni<List<Frame>> ofProfile(UserEvent.Updated update, ViewerSubscriptions subscribed) {
        return update.userId() == subscribed.userId() ? show("user", "/users/me?", subscribed) : FrameFactory.NOTHING;
    }

    Uni<List<Frame>> ofGrant(TokenEvent.GrantChanged grant, ViewerSubscriptions subscribed) {
        boolean isOwn = grant.userId() == subscribed.userId()
                && grant.clientId().equals(subscribed.viewer().user().source().clientId());
        return isOwn ? show("token", "/token?", subscribed) : FrameFactory.NOTHING;
    }

    /** Each item is fetched as the viewer. */
    Uni<List<Frame>> ofTracked(AutomationEvent.Tracked tracked, ViewerSubscriptions subscribed) {
        List<Subscription> readers = subscribed.forFeed(Feed.TRACK).stream()
                .filter(reader -> Objects.equals(reader.trackId(), tracked.trackId())
                        && tracked.position() > reader.newestOnPage())
                .toList();
        if (readers.isEmpty()) {
            return FrameFactory.NOTHING;
        }
        Viewer viewer = subscribed.viewer();
        return viewer.api()
                .chain(api -> api.items(
                        List.of(tracked.itemId()), viewer.options().display().asQuery()))
                .map(found -> found.values().stream()
                        .map(item -> new Frame(
                                Frame.MESSAGE,
                                "track",
                                Frame.idsOf(readers),
                                new Frame.IdRange(tracked.position()),
                                List.of(new Page.Item<>(item, tracked.position()))))
                        .toList());
    }

    private static Uni<List<Frame>> show(String type, String route, ViewerSubscriptions subscribed) {
        List<String> subscriptionIds = Frame.idsOf(subscribed.forFeed(Feed.TOKEN));
        if (subscriptionIds.isEmpty()) {
            return FrameFactory.NOTHING;
        }
        Viewer viewer = subscribed.viewer();
        return viewer.fetch(ServiceName.AUTH, route)
                .map(data ->
                        List.of(new Frame(Frame.FIRST_USER, type, subscriptionIds, new Frame.Plain(), List.of(data))));
    }

    private static List<Frame> frames(Marker marker, ViewerSubscriptions subscribed) {
        List<String> lists = marker.channelId()
                .map(channel -> Frame.idsOf(subscribed.forFeed(Feed.MESSAGES, channel)))
                .orElseGet(() -> Frame.idsOf(subscribed.forFeed(Feed.TIMELINE).stream()
                        .filter(one -> one.followed().list().markerName().equals(marker.name()))
                        .toList()));
        Frame moved = new Frame(Frame.MARKER, "stream_marker", lists, new Frame.MarkerMoved(marker), Frame.NO_DATA);
        return marker.channelId()
                .filter(channel -> subscribed.viewer().options().channelAck())
                .map(channel -> List.of(
                        moved, Frame.channelAck(new ChannelAck(subscribed.userId(), channel, marker.readUpTo()))))
                .orElse(List.of(moved));
    }
}
