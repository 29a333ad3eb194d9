package io.parley.messages.send;

import io.parley.api.message.Message;

/** What became of a send that was not refused. It is a repeat if its idempotency key had made the message already. */
record SendResult(Message message, boolean isDuplicate) {}
