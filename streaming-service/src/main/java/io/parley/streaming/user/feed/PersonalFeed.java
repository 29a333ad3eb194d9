package io.parley.streaming.user.feed;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.marker.Marker;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.clients.Peers;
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
class PersonalFeed {
    private record ChannelAck(long userId, long channelId, long lastReadId) {}

    private final AccessCache access;

    PersonalFeed(AccessCache access) {
        this.access = access;
    }

    /** A channel's marker shows only through a token that reaches the channel. */
    Uni<List<Frame>> ofMarker(MarkerEvent.Moved moved, StreamAudience audience) {
        Marker marker = moved.marker();
        Caller.User user = audience.viewer().user();
        if (moved.userId() != user.id()) {
            return Feeds.NOTHING;
        }
        Optional<Long> channelId = marker.channelId();
        if (channelId.isEmpty() || user.has(Scope.MESSAGES)) {
            return Unis.just(frames(marker, audience));
        }
        return access.of(channelId.get(), 0, audience.viewer().connectedAt())
                .map(channel ->
                        channel.filter(found -> found.withinScopeOf(user)).isPresent()
                                ? frames(marker, audience)
                                : List.of());
    }

    Uni<List<Frame>> ofProfile(UserEvent.Updated update, StreamAudience audience) {
        return update.userId() == audience.userId() ? show("user", "/users/me?", audience) : Feeds.NOTHING;
    }

    Uni<List<Frame>> ofGrant(TokenEvent.GrantChanged grant, StreamAudience audience) {
        boolean isOwn = grant.userId() == audience.userId()
                && grant.clientId().equals(audience.viewer().user().source().clientId());
        return isOwn ? show("token", "/token?", audience) : Feeds.NOTHING;
    }

    /** Each item is fetched as the viewer. */
    Uni<List<Frame>> ofTracked(AutomationEvent.Tracked tracked, StreamAudience audience) {
        List<Subscription> readers = audience.to(Feed.TRACK).stream()
                .filter(reader -> Objects.equals(reader.trackId(), tracked.trackId())
                        && tracked.position() > reader.newestOnPage())
                .toList();
        if (readers.isEmpty()) {
            return Feeds.NOTHING;
        }
        Viewer viewer = audience.viewer();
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

    private static Uni<List<Frame>> show(String type, String route, StreamAudience audience) {
        List<String> subscriptionIds = Frame.idsOf(audience.to(Feed.TOKEN));
        if (subscriptionIds.isEmpty()) {
            return Feeds.NOTHING;
        }
        Viewer viewer = audience.viewer();
        return viewer.fetch(Peers.Name.AUTH, route)
                .map(data ->
                        List.of(new Frame(Frame.FIRST_USER, type, subscriptionIds, new Frame.Plain(), List.of(data))));
    }

    private static List<Frame> frames(Marker marker, StreamAudience audience) {
        List<String> lists = marker.channelId()
                .map(channel -> Frame.idsOf(audience.to(Feed.MESSAGES, channel)))
                .orElseGet(() -> Frame.idsOf(audience.to(Feed.TIMELINE).stream()
                        .filter(one -> one.followed().list().markerName().equals(marker.name()))
                        .toList()));
        Frame moved = new Frame(Frame.MARKER, "stream_marker", lists, new Frame.MarkerMoved(marker), Frame.NO_DATA);
        return marker.channelId()
                .filter(channel -> audience.viewer().options().channelAck())
                .map(channel ->
                        List.of(moved, Frame.channelAck(new ChannelAck(audience.userId(), channel, marker.readUpTo()))))
                .orElse(List.of(moved));
    }
}
