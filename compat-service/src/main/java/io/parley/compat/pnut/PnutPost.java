package io.parley.compat.pnut;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.views.PostView;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

record PnutPost(
        long id,
        Instant createdAt,
        @Nullable ShownUser user,
        @Nullable Long userId,
        PnutViewer.ShownApp source,
        long threadId,
        @Nullable Long replyTo,
        @Nullable PnutContent content,
        @Nullable Counts counts,
        @Nullable JsonNode raw,
        @Nullable Boolean isDeleted,
        @Nullable Boolean isNsfw,
        @Nullable Boolean isRevised,
        @Nullable Integer revision,
        @Nullable Boolean youBookmarked,
        @Nullable Boolean youReposted,
        @Nullable List<ShownUser> bookmarkedBy,
        @Nullable List<ShownUser> repostedBy,
        @Nullable PnutPost repostOf) {
    /** Each direct reply begins a thread. */
    record Counts(int replies, int reposts, int bookmarks, int threads) {}

    /** A repost mirrors its original, without the {@code >> @name:} that the native API puts first. */
    static PnutPost of(PostView post, PnutViewer viewer) {
        PostView original = post.repostOf();
        PostView mirrored = requireNonNullElse(original, post);
        return new PnutPost(
                post.id(),
                post.createdAt(),
                viewer.user(post.user()),
                viewer.idInPlaceOf(post.user()),
                viewer.source(post.source()),
                post.threadId(),
                post.replyTo(),
                post.isDeleted() != null
                        ? null
                        : PnutContent.of(mirrored.text(), mirrored.html(), mirrored.entities(), viewer.version()),
                viewer.counts(new Counts(
                        mirrored.numReplies(), mirrored.numReposts(), mirrored.numStars(), mirrored.numReplies())),
                viewer.raw(mirrored.annotations()),
                post.isDeleted(),
                post.isNsfw(),
                mirrored.isRevised(),
                mirrored.revision(),
                mirrored.youStarred(),
                mirrored.youReposted(),
                viewer.users(mirrored.starredBy()),
                viewer.users(mirrored.reposters()),
                original == null ? null : of(original, viewer));
    }
}
