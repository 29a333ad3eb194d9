package io.parley.gateway.drain;

import io.parley.views.CloseNotice;
import io.vertx.core.buffer.Buffer;

/** Follows the bytes of one stream just closely enough to know where a frame of the gateway's own would fit. */
public sealed interface Framing permits SocketFraming, TextFraming {
    void consume(Buffer bytes);

    boolean isBetweenFrames();

    Buffer frameOf(CloseNotice notice);
}
