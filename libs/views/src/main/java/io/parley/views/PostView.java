package io.parley.views;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import io.parley.access.Source;
import io.parley.annotations.Annotation;
import io.parley.api.json.CachingJsonSerializer;
import io.parley.text.Entities;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A post as a client sees it. */
public record PostView(
        long id,

        @JsonSerialize(using = CachingJsonSerializer.class) @Nullable
        UserView user,

        Instant createdAt,
        Source source,
        @Nullable String text,
        @Nullable String html,
        Entities entities,
        @Nullable List<Annotation> annotations,
        @Nullable Long replyTo,
        long threadId,
        String canonicalUrl,
        int numReplies,
        int numStars,
        int numReposts,
        boolean machineOnly,
        @Nullable Boolean isNsfw,
        @Nullable Boolean isRevised,
        @Nullable Integer revision,
        @Nullable Boolean isDeleted,
        @Nullable Boolean youStarred,
        @Nullable Boolean youReposted,
        @Nullable List<UserView> starredBy,
        @Nullable List<UserView> reposters,
        @Nullable PostView repostOf) {

    /** App.net's older name. */
    @JsonProperty(value = "deleted", access = JsonProperty.Access.READ_ONLY)
    public @Nullable Boolean oldIsDeleted() {
        return isDeleted;
    }
}
