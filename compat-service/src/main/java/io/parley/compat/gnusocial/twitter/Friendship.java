package io.parley.compat.gnusocial.twitter;

import io.parley.views.UserView;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the caller stands to another user. */
record Friendship(long id, String idStr, String name, String screenName, List<String> connections) {

    static Friendship of(UserView user) {
        List<String> connections = Stream.of(
                        nameIf("following", user.youFollow()),
                        nameIf("followed_by", user.followsYou()),
                        nameIf("blocking", user.youBlocked()),
                        nameIf("muting", user.youMuted()))
                .flatMap(Optional::stream)
                .toList();
        return new Friendship(
                user.id(),
                Long.toString(user.id()),
                user.name(),
                user.username(),
                connections.isEmpty() ? List.of("none") : connections);
    }

    private static Optional<String> nameIf(String name, @Nullable Boolean holds) {
        return Boolean.TRUE.equals(holds) ? Optional.of(name) : Optional.empty();
    }
}
