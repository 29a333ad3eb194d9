package io.parley.journal;

import io.parley.api.post.Timeline;

/** A set of user streams. A stream belongs to several, by whose it is and by its subscriptions. */
public sealed interface Recipient {

    Recipient EVERY_STREAM = new EveryStream();

    record EveryStream() implements Recipient {}

    record Connection(String id) implements Recipient {}

    record User(long id) implements Recipient {}

    /** Those of a user's streams that have an inbox. */
    record Inbox(long userId) implements Recipient {}

    /** Those that follow a channel's messages or its subscribers. */
    record Channel(long id) implements Recipient {}

    /** Those that follow a list of posts or users. */
    record OfTimeline(Timeline timeline) implements Recipient {}
}
