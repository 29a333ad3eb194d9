package io.parley.journal;

import io.parley.api.post.Timeline;

/** A key under which user streams are indexed. A stream has several: its id, its user and its subscriptions. */
public sealed interface RoutingKey {

    RoutingKey EVERY_STREAM = new EveryStream();

    record EveryStream() implements RoutingKey {}

    record Connection(String id) implements RoutingKey {}

    record User(long id) implements RoutingKey {}

    /** Those of a user's streams that have an inbox. */
    record Inbox(long userId) implements RoutingKey {}

    /** Those subscribed to a channel's messages or its subscribers. */
    record Channel(long id) implements RoutingKey {}

    /** Those subscribed to a list of posts or users. */
    record OfTimeline(Timeline timeline) implements RoutingKey {
        public OfTimeline {
            timeline = timeline.folded();
        }
    }
}
