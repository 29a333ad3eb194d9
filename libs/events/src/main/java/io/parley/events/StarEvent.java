package io.parley.events;

import io.parley.api.post.Post;

public sealed interface StarEvent extends Event {
    long userId();

    Post post();

    @Override
    default String key() {
        return Long.toString(post().id());
    }

    /** The position is the star's place in its user's list. */
    record Added(long userId, Post post, long position) implements StarEvent {}

    record Removed(long userId, Post post) implements StarEvent {}
}
