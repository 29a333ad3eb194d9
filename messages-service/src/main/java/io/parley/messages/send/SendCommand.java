package io.parley.messages.send;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import io.parley.annotations.Annotations;
import io.parley.api.message.Message;
import io.parley.api.user.Relations;
import io.parley.content.Content;
import io.parley.content.ContentKind;
import io.parley.content.ContentOrError;
import io.parley.content.Rendered;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.messages.access.AccessStore;
import io.parley.persistence.IdempotencyKey;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One attempt to add a message to a channel, with the rules that depend on the channel's state. */
record SendCommand(
        Caller.User author,
        Relations relations,
        long channelId,
        ContentOrError composed,
        @Nullable Long replyTo,
        Optional<IdempotencyKey> key) {

    AccessStore.UserInChannel authorInChannel() {
        return new AccessStore.UserInChannel(author.id(), channelId);
    }

    /** Checks the send against the channel, and builds the message. Throws if the send is not allowed. */
    Message validateAndBuild(ChannelAccess channel, @Nullable Message parent, long id, Instant now) {
        channel.requireWritableBy(author);
        Content content = composed.orThrow();
        checkAllowedInChannelType(channel.type(), content);
        checkHasRecipients(channel);
        checkParent(parent);
        Rendered rendered = content.render(ContentKind.MESSAGE, id);
        return new Message(
                id,
                channelId,
                author.id(),
                now,
                author.source(),
                rendered.text(),
                rendered.html(),
                rendered.entities(),
                rendered.annotations(),
                replyTo,
                parent == null ? id : parent.threadId(),
                0,
                content instanceof Content.MachineOnly,
                false);
    }

    static void checkAllowedInChannelType(String channelType, Content content) {
        if (channelType.equals(ChannelTypes.PRIVATE_MESSAGE) && content instanceof Content.MachineOnly) {
            throw ApiException.invalid("machine_only", "is not allowed in a private-message channel");
        }
        if (!channelType.equals(ChannelTypes.BROADCAST)) {
            Annotations.refuseBroadcastOnly(content.annotations());
        }
    }

    static ApiException noSuchParent() {
        return ApiException.invalid("reply_to", "must be a message in the same channel");
    }

    /**
     * A private message is rejected only if no other member can receive it. In a group, one block only hides it from
     * that member.
     */
    private void checkHasRecipients(ChannelAccess channel) {
        if (channel.hasType(ChannelTypes.PRIVATE_MESSAGE)
                && channel.writers().userIds().isEmpty()) {
            throw ErrorCode.CHANNEL_INACTIVE.exception("Everyone else in this conversation has been deleted.");
        }
        if (channel.hasType(ChannelTypes.PRIVATE_MESSAGE)
                && channel.members().stream()
                        .allMatch(member -> member == author.id() || relations.blocksEitherWay(member))) {
            throw ErrorCode.BLOCKED.exception("A block stands between you and everyone else in this conversation.");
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
            throw ErrorCode.BLOCKED.exception("The author of that message has blocked you.");
        }
    }
}
