package io.parley.messages.send;

import io.parley.api.message.Message;
import io.parley.database.IdempotencyKey;
import java.util.Optional;

/** What became of a send that was not refused. */
sealed interface Verdict {
    Message message();

    record Stored(Message message, Optional<IdempotencyKey> key) implements Verdict {}

    /** Its idempotency key had already made this message. */
    record Repeated(Message message) implements Verdict {}
}
