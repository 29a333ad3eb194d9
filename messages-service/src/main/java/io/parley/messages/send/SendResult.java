package io.parley.messages.send;

import io.parley.api.message.Message;
import io.parley.messages.message.MessageRow;

/** What became of a send that was not refused. */
sealed interface SendResult {
    Message message();

    record Stored(MessageRow row) implements SendResult {
        @Override
        public Message message() {
            return row.message();
        }
    }

    /** Its idempotency key had already made this message. */
    record Repeated(Message message) implements SendResult {}
}
