package io.parley.compat.gnusocial;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Source;
import io.parley.annotations.Annotation;
import io.parley.annotations.Annotations;
import io.parley.text.Entities;
import io.parley.text.Mention;
import io.parley.views.MessageView;
import io.parley.views.PostView;
import io.parley.views.UserView;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What GNU social shows as a status: a post, whose id is even, or a message in a group, whose id is odd. */
public record Notice(
        long id,
        String url,
        UserView user,
        Instant createdAt,
        Source source,
        String text,
        String html,
        Entities entities,
        List<Annotation> annotations,
        @Nullable Long replyTo,
        long threadId,
        boolean isNsfw,
        Reactions reactions,
        @Nullable Notice original) {
    private static final String REPEAT = "RT ";

    public record Reactions(int stars, int reposts, boolean youStarred, boolean youReposted) {}

    /** Empty for one that has no text or no author to show. */
    public static Optional<Notice> of(PostView post) {
        PostView reposted = post.repostOf();
        PostView counted = requireNonNullElse(reposted, post);
        Optional<Notice> original = Optional.ofNullable(reposted).flatMap(Notice::of);
        if (post.user() == null || post.text() == null || (reposted != null && original.isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(new Notice(
                post.id(),
                post.canonicalUrl(),
                post.user(),
                post.createdAt(),
                post.source(),
                original.map(first -> prefixOf(first) + first.text()).orElse(post.text()),
                original.map(first -> prefixOf(first) + first.html()).orElse(requireNonNullElse(post.html(), "")),
                original.map(Notice::repeatedEntities).orElse(post.entities()),
                requireNonNullElse(counted.annotations(), List.of()),
                post.replyTo(),
                post.threadId(),
                Boolean.TRUE.equals(post.isNsfw()),
                new Reactions(
                        counted.numStars(),
                        counted.numReposts(),
                        Boolean.TRUE.equals(counted.youStarred()),
                        Boolean.TRUE.equals(counted.youReposted())),
                original.orElse(null)));
    }

    public static Optional<Notice> of(MessageView message, SiteUrls site) {
        if (message.user() == null || message.text() == null) {
            return Optional.empty();
        }
        return Optional.of(new Notice(
                message.id(),
                site.ofGroup(message.channelId()) + "/messages/" + message.id(),
                message.user(),
                message.createdAt(),
                message.source(),
                message.text(),
                requireNonNullElse(message.html(), ""),
                message.entities(),
                requireNonNullElse(message.annotations(), List.of()),
                message.replyTo(),
                message.threadId(),
                false,
                new Reactions(0, 0, false, false),
                null));
    }

    public Optional<JsonNode> annotation(String type) {
        return Annotations.valueOf(type, annotations);
    }

    private static String prefixOf(Notice original) {
        return REPEAT + "@" + original.user().username() + " ";
    }

    private static Entities repeatedEntities(Notice original) {
        String name = original.user().username();
        Mention author =
                new Mention(name, Long.toString(original.user().id()), REPEAT.length(), 1 + name.length(), false);
        return original.entities().after(prefixOf(original).length(), List.of(author));
    }
}
