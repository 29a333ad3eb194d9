package io.parley.compat.pnut;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.user.Profile;
import io.parley.views.UserView;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

record PnutUser(
        long id,
        String username,
        String name,
        String type,
        String locale,
        String timezone,
        Instant createdAt,
        PnutContent content,
        @Nullable Counts counts,
        @Nullable JsonNode raw,
        @Nullable Boolean followsYou,
        @Nullable Boolean youFollow,
        @Nullable Boolean youMuted,
        @Nullable Boolean youBlocked,
        @Nullable Boolean youCanFollow)
        implements ShownUser {
    /** No user owns a client: apps are the operator's. */
    record Counts(int following, int followers, int posts, int bookmarks, int clients) {}

    static PnutUser of(UserView user, PnutViewer viewer) {
        boolean own = viewer.userId().equals(Optional.of(user.id()));

        Profile.Counts counts = user.counts();
        return new PnutUser(
                user.id(),
                user.username(),
                user.name(),
                user.type(),
                user.locale(),
                user.timezone(),
                user.createdAt(),
                PnutContent.of(user, own, viewer.version()),
                viewer.counts(new Counts(counts.following(), counts.followers(), counts.posts(), counts.stars(), 0)),
                viewer.raw(user.annotations()),
                falseIf(own, user.followsYou()),
                falseIf(own, user.youFollow()),
                falseIf(own, user.youMuted()),
                falseIf(own, user.youBlocked()),
                falseIf(own, user.youCanFollow()));
    }

    /** The native API leaves the flags out for oneself. */
    private static @Nullable Boolean falseIf(boolean own, @Nullable Boolean flag) {
        return own ? Boolean.FALSE : flag;
    }
}
