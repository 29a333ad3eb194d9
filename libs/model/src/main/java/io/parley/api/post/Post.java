package io.parley.api.post;

import static java.util.stream.Collectors.toSet;

import io.parley.access.Source;
import io.parley.annotations.Annotation;
import io.parley.text.Entities;
import io.parley.text.Hashtag;
import io.parley.text.Mention;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A post as it is stored and published: the same for every reader.
 *
 * @param revision 0 until it is revised
 * @param isNsfw of a repost, only what its own author said
 * @param repostOf the original at the revision that was reposted. A repost has no content or counts of its own
 */
public record Post(
        long id,
        long userId,
        Instant createdAt,
        Source source,
        @Nullable String text,
        @Nullable String html,
        Entities entities,
        List<Annotation> annotations,
        @Nullable Long replyTo,
        long threadId,
        int numReplies,
        int numStars,
        int numReposts,
        boolean machineOnly,
        boolean isNsfw,
        int revision,
        boolean isDeleted,
        @Nullable Post repostOf) {

    /** The post that acting on this one acts on. */
    public Post original() {
        return repostOf == null ? this : repostOf;
    }

    public Set<Long> authors() {
        return Set.copyOf(List.of(userId, original().userId));
    }

    public Set<Long> mentionedIds() {
        return idsOf(entities.mentions().stream());
    }

    /** Those whom it starts by mentioning. */
    public Set<Long> directedTo() {
        return idsOf(entities.mentions().stream().filter(Mention::isLeading));
    }

    public Set<String> hashtags() {
        return entities.hashtags().stream().map(Hashtag::name).collect(toSet());
    }

    public Post tombstone() {
        return new Post(
                id,
                userId,
                createdAt,
                source,
                null,
                null,
                Entities.NONE,
                List.of(),
                replyTo,
                threadId,
                numReplies,
                0,
                0,
                machineOnly,
                false,
                revision,
                true,
                repostOf == null ? null : repostOf.tombstone());
    }

    private static Set<Long> idsOf(Stream<Mention> mentions) {
        return mentions.map(mention -> Long.valueOf(mention.id())).collect(toSet());
    }
}
