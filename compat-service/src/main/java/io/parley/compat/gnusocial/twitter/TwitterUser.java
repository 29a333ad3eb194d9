package io.parley.compat.gnusocial.twitter;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.parley.compat.nativeapi.TwitterTime;
import io.parley.views.UserView;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

record TwitterUser(
        long id,
        String idStr,
        String name,
        String screenName,
        @Nullable String location,
        String description,
        @Nullable String url,
        String profileImageUrl,
        String profileImageUrlHttps,
        String profileImageUrlProfileSize,
        String profileImageUrlOriginal,
        String profileBackgroundImageUrl,
        @JsonProperty("protected") boolean isProtected,
        int followersCount,
        int friendsCount,
        int statusesCount,
        int favouritesCount,
        int groupsCount,
        String createdAt,
        int utcOffset,
        String timeZone,
        String lang,
        boolean following,
        boolean muting,
        boolean notifications,
        boolean statusnetBlocking,
        String statusnetProfileUrl,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Status status) {
    static TwitterUser of(UserView user) {
        return of(user, null);
    }

    /** Subscriptions are private here, so nobody's groups are counted. */
    static TwitterUser of(UserView user, @Nullable Status latest) {
        String avatar = user.avatarImage().url();
        return new TwitterUser(
                user.id(),
                Long.toString(user.id()),
                user.name(),
                user.username(),
                null,
                user.description().text(),
                null,
                avatar + "?w=48",
                avatar + "?w=48",
                avatar + "?w=96",
                avatar,
                user.coverImage().url(),
                false,
                user.counts().followers(),
                user.counts().following(),
                user.counts().posts(),
                user.counts().stars(),
                0,
                TwitterTime.of(user.createdAt()),
                utcOffsetOf(user),
                user.timezone(),
                user.locale(),
                Boolean.TRUE.equals(user.youFollow()),
                Boolean.TRUE.equals(user.youMuted()),
                false,
                Boolean.TRUE.equals(user.youBlocked()),
                user.canonicalUrl(),
                latest);
    }

    /** In seconds, as it is now. */
    static int utcOffsetOf(UserView user) {
        return ZoneId.of(user.timezone()).getRules().getOffset(Instant.now()).getTotalSeconds();
    }
}
