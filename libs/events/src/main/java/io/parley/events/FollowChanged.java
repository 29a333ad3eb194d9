package io.parley.events;

import io.parley.api.user.Follow;

public record FollowChanged(Follow follow) implements Event {
    @Override
    public String key() {
        return Long.toString(follow.userId());
    }
}
