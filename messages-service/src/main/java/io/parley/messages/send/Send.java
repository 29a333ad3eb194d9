package io.parley.messages.send;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import io.parley.access.Role;
import io.parley.annotations.Annotations;
import io.parley.api.message.Message;
import io.parley.api.user.Relations;
import io.parley.content.Content;
import io.parley.content.ContentKind;
import io.parley.content.DeferredContent;
import io.parley.content.Rendered;
import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import io.parley.persistence.IdempotencyKey;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One attempt to add a message to a channel, with the rules that depend on the channel's state. */
record Send(
        Caller.User author,
        Relations relations,
        long channelId,
        DeferredContent composed,
        @Nullable Long replyTo,
        Optional<IdempotencyKey> key) {

    /** Refuses the send, or gives the message that it becomes. */
    Message admit(ChannelAccess channel, @Nullable Message parent, long id, Instant now) {
        channel.require(Role.WRITER, author);
        channel.requireActive();
        Content content = composed.orThrow();
        checkFits(channel.type(), content);
        checkHasAudience(channel);
        checkParent(parent);
        Rendered said = content.render(ContentKind.MESSAGE, id);
        return new Message(
                id,
                channelId,
                author.id(),
                now,
                author.source(),
                said.text(),
                said.html(),
                said.entities(),
                said.annotations(),
                replyTo,
                parent == null ? id : parent.threadId(),
                0,
                content instanceof Content.ForMachines,
                false);
    }

    static void checkFits(String channelType, Content content) {
        if (channelType.equals(ChannelTypes.PRIVATE_MESSAGE) && content instanceof Content.ForMachines) {
            throw ApiException.invalid("machine_only", "is not allowed in a private-message channel");
        }
        if (!channelType.equals(ChannelTypes.BROADCAST)) {
            Annotations.refuseBroadcastOnly(content.annotations());
        }
    }

    static ApiException noSuchParent() {
        return ApiException.invalid("reply_to", "must be a message in the same channel");
    }

    /** In a group, one block hides the message from that member and does not silence the author for the rest. */
    private void checkHasAudience(ChannelAccess channel) {
        if (channel.hasType(ChannelTypes.PRIVATE_MESSAGE)
                && channel.writers().userIds().isEmpty()) {
            throw Problem.CHANNEL_INACTIVE.because("Everyone else in this conversation has been deleted.");
        }
        if (channel.hasType(ChannelTypes.PRIVATE_MESSAGE)
                && channel.members().stream()
                        .allMatch(member -> member == author.id() || relations.blocksEitherWay(member))) {
            throw Problem.BLOCKED.because("A block stands between you and everyone else in this conversation.");
        }
    }

    private void checkParent(@Nullable Message parent) {
        if (replyTo == null) {
            return;
        }
        if (parent == null || parent.channelId() != channelId) {
            throw noSuchParent();
        }
        if (relations.blockedBy().contains(parent.userId())) {
            throw Problem.BLOCKED.because("The author of that message has blocked you.");
        }
    }
}
