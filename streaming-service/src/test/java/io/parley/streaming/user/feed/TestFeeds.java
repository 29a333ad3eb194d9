package io.parley.streaming.user.feed;

import io.parley.api.file.PublicLinks;
import io.parley.streaming.facts.KnownAccess;
import io.parley.streaming.facts.KnownFollows;
import io.parley.streaming.facts.KnownSubscribers;
import io.parley.streaming.facts.Lookups;
import java.time.InstantSource;
import java.util.List;

/** The feeds, put together as the service does. */
public record TestFeeds(Feeds feeds, InboxMembership membership) {

    public static TestFeeds on(
            KnownAccess access, KnownSubscribers subscribers, KnownFollows follows, Lookups lookups) {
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
