package io.parley.gateway.drain;

import io.parley.views.CloseNotice;
import io.vertx.core.buffer.Buffer;
import org.jspecify.annotations.Nullable;

/** Lines of JSON, or Server-Sent Events. Each kind of frame ends with two bytes that occur nowhere inside it. */
public final class TextFraming implements Framing {
    private final String prefix;
    private final String ending;
    private int lastButOne;
    private int last;

    private TextFraming(String prefix, String ending) {
        this.prefix = prefix;
        this.ending = ending;
        this.lastButOne = ending.charAt(0);
        this.last = ending.charAt(1);
    }

    public static TextFraming of(@Nullable String contentType) {
        return contentType != null && contentType.startsWith("text/event-stream")
                ? new TextFraming("data: ", "\n\n")
                : new TextFraming("", "\r\n");
    }

    @Override
    public void consume(Buffer bytes) {
        for (int at = Math.max(0, bytes.length() - ending.length()); at < bytes.length(); at++) {
            lastButOne = last;
            last = bytes.getByte(at);
        }
    }

    @Override
    public boolean isBetweenFrames() {
        return lastButOne == ending.charAt(0) && last == ending.charAt(1);
    }

    @Override
    public Buffer frameOf(CloseNotice notice) {
        return Buffer.buffer(prefix + notice.asFrame() + ending);
    }
}
