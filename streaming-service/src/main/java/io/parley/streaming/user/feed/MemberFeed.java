package io.parley.streaming.user.feed;

import io.parley.api.request.Display;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.clients.users.UserDirectory;
import io.parley.events.ChannelEvent;
import io.parley.events.SubscriptionEvent;
import io.parley.journal.cache.AccessCache;
import io.parley.runtime.Unis;
import io.parley.views.People;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** Who is in a channel: its subscribers as they come and go, and the viewer's own loss of access. */
@Singleton
class MemberFeed {
    private final AccessCache access;
    private final UserDirectory directory;

    MemberFeed(AccessCache access, UserDirectory directory) {
        this.access = access;
        this.directory = directory;
    }

    /** Judged by the event and not by the present: frames were withheld even if access has since come back. */
    Uni<List<Frame>> afterChange(ChannelEvent change, StreamAudience audience) {
        long channelId = change.channel().id();
        List<Subscription> affected = audience.toChannel(channelId);
        Viewer viewer = audience.viewer();
        if (affected.isEmpty() || !viewer.noteAccess(channelId, viewer.reads(Optional.of(change.channel())))) {
            return Feeds.NOTHING;
        }
        return Unis.just(List.of(new Frame(
                Frame.ACCESS,
                "channel",
                Frame.idsOf(affected),
                new Frame.Deletion(true, channelId, "access-lost"),
                Frame.NO_DATA)));
    }

    Uni<List<Frame>> afterSubscription(SubscriptionEvent change, boolean ended, StreamAudience audience) {
        List<String> lists = Frame.idsOf(audience.to(Feed.SUBSCRIBERS, change.channelId()));
        if (lists.isEmpty()) {
            return Feeds.NOTHING;
        }
        Viewer viewer = audience.viewer();
        return access.of(change.channelId(), 0, viewer.connectedAt())
                .chain(channel -> viewer.reads(channel)
                        ? directory
                                .people(viewer.user(), change.userIds())
                                .map(people -> frames(
                                        change,
                                        ended,
                                        lists,
                                        people,
                                        viewer.options().display()))
                        : Feeds.NOTHING);
    }

    private static List<Frame> frames(
            SubscriptionEvent change, boolean ended, List<String> lists, People people, Display display) {
        List<Frame> frames = new ArrayList<>();
        for (long userId : new TreeSet<>(change.userIds())) {
            Frame.Detail detail = ended ? new Frame.Deletion(userId) : new Frame.Plain();
            frames.add(new Frame(
                    Frame.FIRST_USER + frames.size(),
                    "user",
                    lists,
                    detail,
                    people.view(userId, display).stream().toList()));
        }
        return frames;
    }
}
