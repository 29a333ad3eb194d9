package io.parley.streaming.user.feed;

import io.parley.journal.cache.AccessCache;
import io.parley.journal.cache.FollowCache;
import io.parley.journal.cache.ServiceLookups;
import io.parley.journal.cache.SubscriberCache;
import io.parley.views.link.PublicLinks;
import java.time.InstantSource;
import java.util.List;

/** The feeds, put together as the service does. */
public record TestFrames(FrameFactory feeds, InboxMembership membership) {

    public static TestFrames on(
            AccessCache access, SubscriberCache subscribers, FollowCache follows, ServiceLookups lookups) {
        PublicLinks links = new PublicLinks("http://parley.example", List.of("key"), InstantSource.system());
        InboxMembership membership = new InboxMembership(subscribers, access);
        return new TestFrames(
                new FrameFactory(
                        new MessageFrames(access, membership, lookups, links),
                        new MemberFrames(access, null),
                        new TimelineFrames(follows, lookups, links),
                        new PersonalFrames(access)),
                membership);
    }
}
