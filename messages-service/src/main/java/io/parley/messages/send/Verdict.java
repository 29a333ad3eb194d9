package io.parley.messages.send;

import io.parley.access.ChannelAccess;
import io.parley.api.message.Message;
import io.parley.database.IdempotencyKey;
import io.parley.events.MessageEvent;
import java.util.Optional;

/** What became of a send. */
sealed interface Verdict {
    record Stored(Message message, ChannelAccess channel, Optional<IdempotencyKey> key) implements Verdict {
        MessageEvent event() {
            return new MessageEvent.Created(message, channel.type(), channel.version());
        }
    }

    /** Its idempotency key had already made this message. */
    record Repeated(Message message) implements Verdict {}

    record Refused(RuntimeException reason) implements Verdict {}

    default Message messageOrThrow() {
        if (this instanceof Refused refused) {
            throw refused.reason();
        }
        return this instanceof Stored stored ? stored.message() : ((Repeated) this).message();
    }
}
