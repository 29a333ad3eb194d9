package io.parley.notifications.language;

import static java.util.Objects.requireNonNullElse;

import io.parley.api.message.Message;
import io.parley.api.post.Post;
import io.parley.api.user.Relations;
import io.parley.text.Entities;
import io.parley.views.MailboxItem;
import io.parley.views.UserView;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a test is asked about. */
public sealed interface RuleEvent {

    Instant time();

    /**
     * A new post or message. A repost has its own id, and is otherwise its original.
     *
     * @param folded the text as {@link FoldedText} gives it
     * @param imported whether an action made it from a feed
     */
    record Item(
            long id,
            Instant time,
            long authorId,
            @Nullable Long resenderId,
            @Nullable Long channelId,
            long threadId,
            String text,
            String folded,
            Entities entities,
            boolean imported)
            implements RuleEvent {

        /** The type of the annotation on an imported post. */
        public static final String IMPORTED = "io.parley.imported";

        public static Item of(Post post, Instant time) {
            Post original = post.original();
            String text = requireNonNullElse(original.text(), "");
            boolean imported =
                    original.annotations().stream().anyMatch(note -> note.type().equals(IMPORTED));
            Long resender = post.repostOf() == null ? null : post.userId();
            return new Item(
                    post.id(),
                    time,
                    original.userId(),
                    resender,
                    null,
                    original.threadId(),
                    text,
                    FoldedText.of(text),
                    original.entities(),
                    imported);
        }

        public static Item of(Message message, Instant time) {
            String text = requireNonNullElse(message.text(), "");
            return new Item(
                    message.id(),
                    time,
                    message.userId(),
                    null,
                    message.channelId(),
                    message.threadId(),
                    text,
                    FoldedText.of(text),
                    message.entities(),
                    false);
        }

        public static Item of(MailboxItem item) {
            MailboxItem.Said said = item.said();
            String text = requireNonNullElse(said.text(), "");
            Long resender = item.resender().map(UserView::id).orElse(null);
            long author = said.user() == null
                    ? Relations.NO_USER.userId()
                    : said.user().id();
            return new Item(
                    item.id(),
                    item.time(),
                    author,
                    resender,
                    said.channelId(),
                    said.threadId(),
                    text,
                    FoldedText.of(text),
                    said.entities(),
                    false);
        }

        /** Who put it where it is. */
        public long actorId() {
            return requireNonNullElse(resenderId, authorId);
        }

        public boolean mentions(long userId) {
            return entities.mentions().stream().anyMatch(mention -> Long.parseLong(mention.id()) == userId);
        }
    }

    /** Something that befell one user, or for a tick everybody. The other user is the one who followed or unfollowed. */
    record Notice(Kind kind, Instant time, long userId, long otherId) implements RuleEvent {

        public enum Kind {
            LOGIN,
            FOLLOWED,
            UNFOLLOWED,
            PROFILE,
            TICK
        }
    }
}
