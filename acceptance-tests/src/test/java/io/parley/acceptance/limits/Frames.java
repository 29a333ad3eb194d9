package io.parley.acceptance.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.RawHttp;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** WebSocket frames of an exact size, which a client library would be free to split. */
record Frames(RawHttp http) {
    static final int BINARY = 2;
    static final int CLOSE = 8;
    static final int PING = 9;
    static final int PONG = 10;

    private static final int FINAL = 0x80;
    private static final int MASKED = 0x80;
    private static final int TWO_BYTE_LENGTH = 126;

    /** The mask and the payload are zeros. */
    void send(int opcode, int length) throws IOException {
        ByteBuffer frame = ByteBuffer.allocate(length + 8).put((byte) (FINAL | opcode));
        if (length < TWO_BYTE_LENGTH) {
            frame.put((byte) (MASKED | length));
        } else {
            frame.put((byte) (MASKED | TWO_BYTE_LENGTH)).putShort((short) length);
        }
        http.send(Arrays.copyOf(frame.array(), frame.position() + Integer.BYTES + length));
    }

    /** Passes over frames of other kinds. */
    ByteBuffer next(int opcode) throws IOException {
        while (true) {
            byte[] head = http.read(2);
            assertThat(head).as("a frame with opcode %d", opcode).hasSize(2);
            byte[] payload = http.read(
                    head[1] == TWO_BYTE_LENGTH ? ByteBuffer.wrap(http.read(2)).getChar() : head[1]);
            if ((head[0] & 0x0F) == opcode) {
                return ByteBuffer.wrap(payload);
            }
        }
    }
}
