package io.parley.streaming.user.feed;

import io.parley.journal.cache.AccessCache;
import io.parley.journal.cache.FollowCache;
import io.parley.journal.cache.Lookups;
import io.parley.journal.cache.SubscriberCache;
import io.parley.views.link.PublicLinks;
import java.time.InstantSource;
import java.util.List;

/** The feeds, put together as the service does. */
public record TestFeeds(Feeds feeds, InboxMembership membership) {

    public static TestFeeds on(AccessCache access, SubscriberCache subscribers, FollowCache follows, Lookups lookups) {
        PublicLinks links = new PublicLinks("http://parley.example", List.of("key"), InstantSource.system());
        InboxMembership membership = new InboxMembership(subscribers, access);
        return new TestFeeds(
                new Feeds(
                        new MessageFeed(access, membership, lookups, links),
                        new MemberFeed(access, null),
                        new TimelineFeed(follows, lookups, links),
                        new PersonalFeed(access)),
                membership);
    }
}
