package io.parley.messages.send;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Scope;
import io.parley.api.message.Message;
import io.parley.errors.ApiException;
import io.parley.events.MessageEvent;
import io.parley.messages.message.MessageRow;
import io.parley.persistence.Decision;
import io.parley.persistence.IdempotencyKey;
import java.time.Instant;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Validates a batch of sends in order, using the data that their transaction loaded. A rejection affects no other send.
 */
final class SendValidator {

    private record KeyOfUser(long userId, @Nullable String key) {}

    private final Map<Long, ChannelAccess> channels;
    private final Map<Long, Message> parents = new HashMap<>();
    private final Map<KeyOfUser, MessageRow> earlier = new HashMap<>();
    private final Iterator<Long> ids;
    private final Instant now = Instant.now();

    SendValidator(
            Map<Long, ChannelAccess> channels, List<Message> parents, List<MessageRow> earlier, List<Long> freshIds) {
        this.channels = channels;
        this.ids = freshIds.iterator();
        parents.forEach(parent -> this.parents.put(parent.id(), parent));
        earlier.forEach(this::remember);
    }

    List<Decision<SendResult>> decide(List<Send> sends) {
        return Decision.each(sends, send -> repeatOf(send).orElseGet(() -> acceptNew(send)));
    }

    private Optional<Decision<SendResult>> repeatOf(Send send) {
        return send.key()
                .map(key -> earlier.get(new KeyOfUser(key.userId(), key.key())))
                .map(first -> repeat(send, first));
    }

    /**
     * A retry returns the original message, even if the author has left the channel. The token must still have the
     * scope.
     */
    private Decision<SendResult> repeat(Send send, MessageRow first) {
        if (first.message().channelId() != send.channelId()) {
            throw IdempotencyKey.conflict();
        }
        if (!channelOf(send).withinScopeOf(send.author())) {
            throw Caller.missing(Scope.MESSAGES);
        }
        send.key().orElseThrow().requireSameRequestAs(first.requestDigest());
        return Decision.accept(new SendResult.Repeated(first.message()), List.of());
    }

    private Decision<SendResult> acceptNew(Send send) {
        ChannelAccess channel = channelOf(send);
        Message message = send.validateAndBuild(channel, parents.get(send.replyTo()), ids.next(), now);
        MessageRow row = MessageRow.of(message, send.key());
        send.key().ifPresent(key -> remember(row));
        return Decision.accept(
                new SendResult.Stored(row),
                List.of(new MessageEvent.Created(message, channel.type(), channel.version())));
    }

    private ChannelAccess channelOf(Send send) {
        return Optional.ofNullable(channels.get(send.channelId())).orElseThrow(() -> ApiException.notFound("channel"));
    }

    private void remember(MessageRow row) {
        earlier.put(new KeyOfUser(row.message().userId(), row.idempotencyKey()), row);
    }
}
