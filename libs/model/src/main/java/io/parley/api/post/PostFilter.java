package io.parley.api.post;

import io.parley.api.request.Query;
import io.parley.api.user.Relations;
import java.util.Set;

/** The posts that a timeline, or a stream of it, leaves out. A block hides a post whatever is asked for. */
public record PostFilter(
        boolean includeDeleted, boolean includeMachine, boolean includeMuted, boolean includeDirected) {
    public static PostFilter of(Query query, Timeline.Kind kind) {
        return new PostFilter(
                query.flag("include_deleted", true),
                query.flag("include_machine"),
                query.flag("include_muted", kind == Timeline.Kind.POSTS),
                query.flag("include_directed_posts", kind != Timeline.Kind.PERSONAL && kind != Timeline.Kind.UNIFIED));
    }

    public Set<Long> hiddenAuthors(Relations viewer) {
        return includeMuted ? viewer.blockedEitherWay() : viewer.hiddenUserIds();
    }

    /** Whether a timeline that holds this post shows it, or did before it was deleted. {@code TimelineSql} is its twin. */
    public boolean matchesIgnoringDeletion(Post post, Relations viewer, Set<Long> following) {
        return (includeMachine || !post.machineOnly())
                && post.authors().stream().noneMatch(includeMuted ? viewer::blocksEitherWay : viewer::hides)
                && (includeDirected || isMeantFor(post, viewer.userId(), following));
    }

    public String asQuery() {
        return "include_deleted=%b&include_machine=%b&include_muted=%b&include_directed_posts=%b"
                .formatted(includeDeleted, includeMachine, includeMuted, includeDirected);
    }

    private static boolean isMeantFor(Post post, long viewerId, Set<Long> following) {
        Set<Long> addressees = post.directedTo();
        return addressees.isEmpty()
                || post.userId() == viewerId
                || post.mentionedIds().contains(viewerId)
                || addressees.stream().anyMatch(following::contains);
    }
}
