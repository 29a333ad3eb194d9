package io.parley.views;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.parley.annotations.Annotation;
import io.parley.api.request.DisplayOptions;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.text.Entities;
import io.parley.text.RichText;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user as a client sees them. The {@code you_} flags are left out for oneself, and for a caller who is not a user. */
public record UserView(
        long id,
        String username,
        String name,
        Description description,
        String timezone,
        String locale,
        String type,
        Instant createdAt,
        Profile.Image avatarImage,
        Profile.Image coverImage,
        Profile.Counts counts,
        String canonicalUrl,
        @Nullable List<Annotation> annotations,
        Profile.@Nullable AutoSubscribe autoSubscribe,
        @Nullable Boolean followsYou,
        @Nullable Boolean youFollow,
        @Nullable Boolean youMuted,
        @Nullable Boolean youBlocked,
        @Nullable Boolean youCanFollow,
        @Nullable Boolean youCanSubscribe) {

    public record Description(String text, @Nullable String html, Entities entities) {}

    /** This and the next two are App.net's older names. As there, {@code is_follower} means that the viewer is one. */
    @JsonProperty(value = "is_following", access = JsonProperty.Access.READ_ONLY)
    public @Nullable Boolean oldFollowsYou() {
        return followsYou;
    }

    @JsonProperty(value = "is_follower", access = JsonProperty.Access.READ_ONLY)
    public @Nullable Boolean oldYouFollow() {
        return youFollow;
    }

    @JsonProperty(value = "is_muted", access = JsonProperty.Access.READ_ONLY)
    public @Nullable Boolean oldYouMuted() {
        return youMuted;
    }

    public static UserView of(Profile profile, Relations viewer, DisplayOptions display) {
        long id = profile.id();
        RichText description = profile.description();
        Relations.Relationship relationship = viewer.relationshipTo(id);
        boolean other = !relationship.self() && viewer.isUser();
        return new UserView(
                id,
                profile.username(),
                profile.name(),
                new Description(description.text(), display.html() ? description.html() : null, description.entities()),
                profile.timezone(),
                profile.locale(),
                profile.type(),
                profile.createdAt(),
                profile.avatarImage(),
                profile.coverImage(),
                profile.counts(),
                profile.canonicalUrl(),
                display.userAnnotations() ? profile.annotations() : null,
                relationship.self() ? profile.autoSubscribe() : null,
                other ? relationship.followed() : null,
                other ? relationship.follows() : null,
                other ? relationship.muted() : null,
                other ? relationship.blocked() : null,
                other ? relationship.notBlocked() : null,
                other ? relationship.notBlocked() && profile.autoSubscribe().admits(relationship.followed()) : null);
    }
}
