package io.parley.messages.send;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Scope;
import io.parley.api.message.Message;
import io.parley.errors.ApiException;
import io.parley.events.MessageEvent;
import io.parley.messages.access.AccessStore;
import io.parley.messages.message.MessageRow;
import io.parley.persistence.Decision;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.IdempotencyResults;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Validates a batch of sends in order, using the data that their transaction loaded. A rejection affects no other send.
 */
final class SendValidator {

    private final Map<AccessStore.UserInChannel, AccessStore.UserAccess> channels;
    private final Map<Long, Message> parents = new HashMap<>();
    private final IdempotencyResults<Message> earlier;
    private final List<MessageRow> added = new ArrayList<>();
    private final Iterator<Long> ids;
    private final Instant now = Instant.now();

    SendValidator(
            Map<AccessStore.UserInChannel, AccessStore.UserAccess> channels,
            List<Message> parents,
            IdempotencyResults<Message> earlier,
            List<Long> freshIds) {
        this.channels = channels;
        this.earlier = earlier;
        this.ids = freshIds.iterator();
        parents.forEach(parent -> this.parents.put(parent.id(), parent));
    }

    List<Decision<SendResult>> decide(List<SendCommand> sends) {
        return Decision.each(sends, send -> duplicateOf(send).orElseGet(() -> acceptNew(send)));
    }

    /** What is to be written, in the order of its ids. */
    List<MessageRow> added() {
        return added;
    }

    private Optional<Decision<SendResult>> duplicateOf(SendCommand send) {
        return send.key().flatMap(earlier::findResult).map(first -> duplicate(send, first));
    }

    /**
     * A retry returns the original message, even if the author has left the channel. The token must still have the
     * scope.
     */
    private Decision<SendResult> duplicate(SendCommand send, Message first) {
        if (first.channelId() != send.channelId()) {
            throw IdempotencyKey.conflict();
        }
        if (!accessOf(send).channel().withinScopeOf(send.author())) {
            throw Caller.missing(Scope.MESSAGES);
        }
        send.key().ifPresent(earlier::requireNoConflict);
        return Decision.accept(new SendResult(first, true), List.of());
    }

    private Decision<SendResult> acceptNew(SendCommand send) {
        AccessStore.UserAccess access = accessOf(send);
        ChannelAccess channel = access.channel();
        Message message = send.validateAndBuild(channel, parents.get(send.replyTo()), ids.next(), now);
        added.add(new MessageRow(message, send.key()));
        send.key().ifPresent(key -> earlier.add(key, message));
        return Decision.accept(
                new SendResult(message, false),
                List.of(new MessageEvent.Created(
                        message, channel.type(), channel.version(), access.membershipVersion())));
    }

    private AccessStore.UserAccess accessOf(SendCommand send) {
        return Optional.ofNullable(channels.get(send.authorInChannel()))
                .orElseThrow(() -> ApiException.notFound("channel"));
    }
}
