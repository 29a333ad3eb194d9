package io.parley.views;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.parley.access.Source;
import io.parley.annotations.Annotation;
import io.parley.text.Entities;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A post or a message, in a list that has both. Exactly one of the two is present. */
public record MailboxItem(@Nullable PostView post, @Nullable MessageView message) {

    /** What the two have in common. Of a repost, it is the original's. */
    public record Said(
            long id,
            @Nullable Long channelId,
            @Nullable UserView user,
            Source source,
            @Nullable String text,
            Entities entities,
            List<Annotation> annotations,
            @Nullable Long replyTo,
            long threadId,
            int numReplies) {}

    public static MailboxItem of(PostView post) {
        return new MailboxItem(post, null);
    }

    public static MailboxItem of(MessageView message) {
        return new MailboxItem(null, message);
    }

    public long id() {
        return post != null ? post.id() : requireNonNull(message).id();
    }

    public Instant time() {
        return post != null ? post.createdAt() : requireNonNull(message).createdAt();
    }

    public boolean exists() {
        return (post != null ? post.isDeleted() : requireNonNull(message).isDeleted()) == null;
    }

    public Optional<UserView> resender() {
        return Optional.ofNullable(post)
                .filter(shown -> shown.repostOf() != null)
                .map(PostView::user);
    }

    public Said said() {
        return post != null ? saidIn(requireNonNullElse(post.repostOf(), post)) : saidIn(requireNonNull(message));
    }

    private static Said saidIn(PostView post) {
        return new Said(
                post.id(),
                null,
                post.user(),
                post.source(),
                post.text(),
                post.entities(),
                requireNonNullElse(post.annotations(), List.of()),
                post.replyTo(),
                post.threadId(),
                post.numReplies());
    }

    private static Said saidIn(MessageView message) {
        return new Said(
                message.id(),
                message.channelId(),
                message.user(),
                message.source(),
                message.text(),
                message.entities(),
                requireNonNullElse(message.annotations(), List.of()),
                message.replyTo(),
                message.threadId(),
                message.numReplies());
    }
}
