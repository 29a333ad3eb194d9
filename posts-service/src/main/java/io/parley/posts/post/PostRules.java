package io.parley.posts.post;

import static java.util.stream.Collectors.toSet;

import io.parley.access.Caller;
import io.parley.api.post.Post;
import io.parley.api.user.Relations;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.text.Entities;
import io.parley.text.Hashtag;
import io.parley.text.Link;
import io.parley.text.Mention;
import java.util.Set;

/** What may be done to a post, and by whom. */
public final class PostRules {
    private PostRules() {}

    public static boolean isReachable(Post post, Relations viewer) {
        return post.authors().stream().noneMatch(viewer::blocksEitherWay);
    }

    public static void requireReachable(Post post, Relations viewer) {
        if (!isReachable(post, viewer)) {
            throw ErrorCode.BLOCKED.exception("A block stands between you and this post's author.");
        }
    }

    /** For a star or a repost. */
    public static void requireOpenToReactions(Post post, Relations viewer) {
        requireReachable(post, viewer);
        requireLiving(post);
    }

    static void requireAuthor(Post post, Caller.User user, String verb) {
        if (post.userId() != user.id()) {
            throw ErrorCode.FORBIDDEN.exception("Only its author may " + verb + " a post.");
        }
    }

    static void requireLiving(Post post) {
        if (post.isDeleted()) {
            throw ErrorCode.NOT_FOUND.exception("This post has been deleted.");
        }
    }

    /** So that a revision moves no post into a timeline whose readers are past it, and swaps no link that was vouched for. */
    static void requireSameEntities(Entities before, Entities after) {
        if (!meaningOf(before).equals(meaningOf(after))) {
            throw ApiException.invalid("text", "must keep the post's mentions, hashtags and links");
        }
    }

    private record Meaning(Set<String> mentioned, Set<String> addressed, Set<String> tags, Set<String> urls) {}

    private static Meaning meaningOf(Entities entities) {
        return new Meaning(
                entities.mentions().stream().map(Mention::id).collect(toSet()),
                entities.mentions().stream()
                        .filter(Mention::isLeading)
                        .map(Mention::id)
                        .collect(toSet()),
                entities.hashtags().stream()
                        .map(tag -> Hashtag.fold(tag.name()))
                        .collect(toSet()),
                entities.links().stream().map(Link::url).collect(toSet()));
    }
}
