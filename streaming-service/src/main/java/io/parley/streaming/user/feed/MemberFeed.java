package io.parley.streaming.user.feed;

import io.parley.api.request.Display;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.api.user.People;
import io.parley.directory.Directory;
import io.parley.events.ChannelEvent;
import io.parley.events.SubscriptionEvent;
import io.parley.service.Unis;
import io.parley.streaming.facts.KnownAccess;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** Who is in a channel: its subscribers as they come and go, and the viewer's own loss of access. */
@Singleton
class MemberFeed {
    private final KnownAccess access;
    private final Directory directory;

    MemberFeed(KnownAccess access, Directory directory) {
        this.access = access;
        this.directory = directory;
    }

    /** Judged by the event and not by the present: frames were withheld even if access has since come back. */
    Uni<List<Draft>> afterChange(ChannelEvent change, Audience audience) {
        long channelId = change.channel().id();
        List<Subscription> affected = audience.toChannel(channelId);
        Viewer viewer = audience.viewer();
        if (affected.isEmpty() || !viewer.noteAccess(channelId, viewer.reads(Optional.of(change.channel())))) {
            return Feeds.NOTHING;
        }
        return Unis.just(List.of(new Draft(
                Draft.ACCESS,
                "channel",
                Draft.idsOf(affected),
                new Draft.Deletion(true, channelId, "access-lost"),
                Draft.NO_DATA)));
    }

    Uni<List<Draft>> afterSubscription(SubscriptionEvent change, boolean ended, Audience audience) {
        List<String> lists = Draft.idsOf(audience.to(Feed.SUBSCRIBERS, change.channelId()));
        if (lists.isEmpty()) {
            return Feeds.NOTHING;
        }
        Viewer viewer = audience.viewer();
        return access.of(change.channelId(), 0, viewer.connectedAt())
                .chain(channel -> viewer.reads(channel)
                        ? directory
                                .people(viewer.user(), change.userIds())
                                .map(people -> drafts(
                                        change,
                                        ended,
                                        lists,
                                        people,
                                        viewer.options().display()))
                        : Feeds.NOTHING);
    }

    private static List<Draft> drafts(
            SubscriptionEvent change, boolean ended, List<String> lists, People people, Display display) {
        List<Draft> drafts = new ArrayList<>();
        for (long userId : new TreeSet<>(change.userIds())) {
            Draft.Detail detail = ended ? new Draft.Deletion(userId) : new Draft.Plain();
            drafts.add(new Draft(
                    Draft.FIRST_USER + drafts.size(),
                    "user",
                    lists,
                    detail,
                    people.view(userId, display).stream().toList()));
        }
        return drafts;
    }
}
