package io.parley.streaming.user.feed;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.marker.Marker;
import io.parley.api.stream.Subscription.Feed;
import io.parley.events.MarkerEvent;
import io.parley.events.TokenEvent;
import io.parley.events.UserEvent;
import io.parley.peers.Peers;
import io.parley.service.Unis;
import io.parley.streaming.facts.KnownAccess;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** What concerns only the viewer: their markers, their profile and their token. */
@Singleton
class PersonalFeed {
    private record ChannelAck(long userId, long channelId, long lastReadId) {}

    private final KnownAccess access;

    PersonalFeed(KnownAccess access) {
        this.access = access;
    }

    /** A channel's marker shows only through a token that reaches the channel. */
    Uni<List<Draft>> ofMarker(MarkerEvent.Moved moved, Audience audience) {
        Marker marker = moved.marker();
        Caller.User user = audience.viewer().user();
        if (moved.userId() != user.id()) {
            return Feeds.NOTHING;
        }
        Optional<Long> channelId = marker.channelId();
        if (channelId.isEmpty() || user.has(Scope.MESSAGES)) {
            return Unis.just(drafts(marker, audience));
        }
        return access.of(channelId.get(), 0, audience.viewer().connectedAt())
                .map(channel ->
                        channel.filter(found -> found.withinScopeOf(user)).isPresent()
                                ? drafts(marker, audience)
                                : List.of());
    }

    Uni<List<Draft>> ofProfile(UserEvent.Updated update, Audience audience) {
        return update.userId() == audience.userId() ? show("user", "/users/me?", audience) : Feeds.NOTHING;
    }

    Uni<List<Draft>> ofGrant(TokenEvent.GrantChanged grant, Audience audience) {
        boolean isOwn = grant.userId() == audience.userId()
                && grant.clientId().equals(audience.viewer().user().source().clientId());
        return isOwn ? show("token", "/token?", audience) : Feeds.NOTHING;
    }

    private static Uni<List<Draft>> show(String type, String route, Audience audience) {
        List<String> subscriptionIds = Draft.idsOf(audience.to(Feed.TOKEN));
        if (subscriptionIds.isEmpty()) {
            return Feeds.NOTHING;
        }
        Viewer viewer = audience.viewer();
        return viewer.fetch(Peers.Name.AUTH, route)
                .map(data ->
                        List.of(new Draft(Draft.FIRST_USER, type, subscriptionIds, new Draft.Plain(), List.of(data))));
    }

    private static List<Draft> drafts(Marker marker, Audience audience) {
        List<String> lists = marker.channelId()
                .map(channel -> Draft.idsOf(audience.to(Feed.MESSAGES, channel)))
                .orElseGet(() -> Draft.idsOf(audience.to(Feed.TIMELINE).stream()
                        .filter(one -> one.followed().list().markerName().equals(marker.name()))
                        .toList()));
        Draft moved = new Draft(Draft.MARKER, "stream_marker", lists, new Draft.MarkerMoved(marker), Draft.NO_DATA);
        return marker.channelId()
                .filter(channel -> audience.viewer().options().channelAck())
                .map(channel ->
                        List.of(moved, Draft.channelAck(new ChannelAck(audience.userId(), channel, marker.readUpTo()))))
                .orElse(List.of(moved));
    }
}
