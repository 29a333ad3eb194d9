package io.parley.streaming.user.feed;

import io.parley.api.request.DisplayOptions;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.clients.users.UserDirectory;
import io.parley.events.ChannelEvent;
import io.parley.events.SubscriptionEvent;
import io.parley.journal.cache.AccessCache;
import io.parley.runtime.Unis;
import io.parley.views.UserViewContext;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** Who is in a channel: its subscribers as they come and go, and the viewer's own loss of access. */
@Singleton
class MemberFrames {
    private final AccessCache access;
    private final UserDirectory directory;

    MemberFrames(AccessCache access, UserDirectory directory) {
        this.access = access;
        this.directory = directory;
    }

    /** Judged by the event and not by the present: frames were withheld even if access has since come back. */
    Uni<List<Frame>> afterChange(ChannelEvent change, ViewerSubscriptions subscribed) {
        long channelId = change.channel().id();
        List<Subscription> affected = subscribed.inChannel(channelId);
        Viewer viewer = subscribed.viewer();
        if (affected.isEmpty()
                || !viewer.shouldNotifyAccessLost(channelId, viewer.reads(Optional.of(change.channel())))) {
            return FrameFactory.NOTHING;
        }
        return Unis.just(List.of(new Frame(
                Frame.ACCESS,
                "channel",
                Frame.idsOf(affected),
                new Frame.Deletion(true, channelId, "access-lost"),
                Frame.NO_DATA)));
    }

    Uni<List<Frame>> afterSubscription(SubscriptionEvent change, boolean ended, ViewerSubscriptions subscribed) {
        List<String> lists = Frame.idsOf(subscribed.forFeed(Feed.SUBSCRIBERS, change.channelId()));
        if (lists.isEmpty()) {
            return FrameFactory.NOTHING;
        }
        Viewer viewer = subscribed.viewer();
        return access.of(change.channelId(), 0, viewer.connectedAt())
                .chain(channel -> viewer.reads(channel)
                        ? directory
                                .userViews(viewer.user(), change.userIds())
                                .map(userViews -> frames(
                                        change,
                                        ended,
                                        lists,
                                        userViews,
                                        viewer.options().display()))
                        : FrameFactory.NOTHING);
    }

    private static List<Frame> frames(
            SubscriptionEvent change,
            boolean ended,
            List<String> lists,
            UserViewContext userViews,
            DisplayOptions display) {
        List<Frame> frames = new ArrayList<>();
        for (long userId : new TreeSet<>(change.userIds())) {
            Frame.Detail detail = ended ? new Frame.Deletion(userId) : new Frame.Plain();
            frames.add(new Frame(
                    Frame.FIRST_USER + frames.size(),
                    "user",
                    lists,
                    detail,
                    userViews.view(userId, display).stream().toList()));
        }
        return frames;
    }
}
