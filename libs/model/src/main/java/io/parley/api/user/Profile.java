package io.parley.api.user;

import io.parley.annotations.Annotation;
import io.parley.text.RichText;
import java.time.Instant;
import java.util.List;

/** A user as {@code auth} describes them to other services: the same for every reader. */
public record Profile(
        long id,
        String username,
        String name,
        RichText description,
        String timezone,
        String locale,
        String type,
        Instant createdAt,
        Image avatarImage,
        Image coverImage,
        Counts counts,
        String canonicalUrl,
        List<Annotation> annotations,
        AutoSubscribe autoSubscribe) {

    public static final int MAX_NAME_LENGTH = 50;

    public record Image(String url, int width, int height, boolean isDefault) {}

    public record Counts(int following, int followers, int posts, int stars) {}

    /** Who may subscribe this user to a channel. */
    public enum AutoSubscribe {
        EVERYONE,
        FOLLOWING,
        NOBODY;

        public boolean admits(boolean isFollowed) {
            return this == EVERYONE || (this == FOLLOWING && isFollowed);
        }
    }
}
