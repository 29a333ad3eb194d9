package io.parley.streaming.transport;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import java.util.List;

/** Puts WebSocket text frames into one buffer. Netty's encoder takes two for each frame, a fifth of a delivery's cost. */
final class TextFrames {
    private static final int FINAL_TEXT = 0x81;
    private static final int LENGTH_IN_TWO_BYTES = 126;
    private static final int LENGTH_IN_EIGHT_BYTES = 127;
    private static final int LONGEST_HEADER = 10;

    private TextFrames() {}

    static ByteBuf encode(List<ByteBuf> payloads, ByteBufAllocator allocator) {
        int size = 0;
        for (ByteBuf payload : payloads) {
            size += LONGEST_HEADER + payload.readableBytes();
        }
        ByteBuf frames = allocator.ioBuffer(size);
        for (ByteBuf payload : payloads) {
            writeLength(frames.writeByte(FINAL_TEXT), payload.readableBytes()).writeBytes(payload);
        }
        return frames;
    }

    private static ByteBuf writeLength(ByteBuf header, int length) {
        if (length < LENGTH_IN_TWO_BYTES) {
            return header.writeByte(length);
        }
        return length <= 0xFFFF
                ? header.writeByte(LENGTH_IN_TWO_BYTES).writeShort(length)
                : header.writeByte(LENGTH_IN_EIGHT_BYTES).writeLong(length);
    }
}
