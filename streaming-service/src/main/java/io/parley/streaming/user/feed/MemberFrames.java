package io.parley.streaming.user.feed;

import static java.util.Objects.requireNonNull;

import io.parley.access.ChannelAccess;
import io.parley.api.request.DisplayOptions;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.clients.users.UserDirectory;
import io.parley.events.ChannelEvent;
import io.parley.events.MemberEvent;
import io.parley.events.SubscriptionEvent;
import io.parley.journal.cache.AccessCache;
import io.parley.runtime.Unis;
import io.parley.views.UserViewContext;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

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
        return subscribed.inChannel(channelId).isEmpty()
                ? FrameFactory.NOTHING
                : access.withMemberships(change.channel(), 0)
                        .map(channel -> accessLost(Frame.ACCESS, channelId, Optional.of(channel), subscribed).stream()
                                .toList());
    }

    /** One who leaves a group or a workspace may have lost any of the channels that they follow. */
    Uni<List<Frame>> afterRemovals(MemberEvent.Versioned change, ViewerSubscriptions subscribed) {
        if (!change.removed().contains(subscribed.userId())) {
            return FrameFactory.NOTHING;
        }
        List<Long> followed = subscribed.subscriptions().stream()
                .map(Subscription::channelId)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Map<Long, Optional<ChannelAccess>> channels = new HashMap<>();
        return Unis.inOrder(followed, id -> access.of(id, 0, 0).invoke(channel -> channels.put(id, channel)))
                .map(loaded -> IntStream.range(0, followed.size())
                        .mapToObj(at -> accessLost(
                                Frame.ACCESS + at,
                                followed.get(at),
                                requireNonNull(channels.get(followed.get(at))),
                                subscribed))
                        .flatMap(Optional::stream)
                        .toList());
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

    private static Optional<Frame> accessLost(
            int ordinal, long channelId, Optional<ChannelAccess> channel, ViewerSubscriptions subscribed) {
        Viewer viewer = subscribed.viewer();
        return viewer.shouldNotifyAccessLost(channelId, viewer.reads(channel))
                ? Optional.of(new Frame(
                        ordinal,
                        "channel",
                        Frame.idsOf(subscribed.inChannel(channelId)),
                        new Frame.Deletion(true, channelId, "access-lost"),
                        Frame.NO_DATA))
                : Optional.empty();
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
