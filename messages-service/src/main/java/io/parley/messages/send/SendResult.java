package io.parley.messages.send;

import io.parley.api.message.Message;
import io.parley.persistence.IdempotencyKey;
import java.util.Optional;

/** What became of a send that was not refused. */
sealed interface SendResult {
    Message message();

    record Stored(Message message, Optional<IdempotencyKey> key) implements SendResult {}

    /** Its idempotency key had already made this message. */
    record Repeated(Message message) implements SendResult {}
}
