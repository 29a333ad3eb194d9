package io.parley.events;

import io.parley.api.post.Post;
import java.util.Set;

/** Reposts are posts too. */
public sealed interface PostEvent extends Event {
    Post post();

    @Override
    default String key() {
        return Long.toString(post().id());
    }

    record Created(Post post) implements PostEvent {}

    record Revised(Post post) implements PostEvent {}

    /** Carries the tombstone, and what had put the post in timelines other than its author's. */
    record Deleted(Post post, Set<Long> mentionedIds, Set<String> hashtags) implements PostEvent {
        public static Deleted of(Post living) {
            return new Deleted(living.tombstone(), living.mentionedIds(), living.hashtags());
        }
    }
}
