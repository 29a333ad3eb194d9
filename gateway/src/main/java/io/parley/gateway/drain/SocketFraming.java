package io.parley.gateway.drain;

import io.parley.views.CloseNotice;
import io.vertx.core.buffer.Buffer;

/** WebSocket frames from a server, which are never masked. It reads their lengths, and skips their payloads. */
public final class SocketFraming implements Framing {
    private static final byte FINAL_CLOSE = (byte) 0x88;
    private static final int LENGTH_IN_TWO_BYTES = 126;
    private static final int LENGTH_IN_EIGHT_BYTES = 127;
    private static final int SHORTEST_HEADER = 2;

    private int headerRead;
    private int headerSize = SHORTEST_HEADER;
    private long length;
    private long payloadLeft;

    @Override
    public void consume(Buffer bytes) {
        int at = 0;
        while (at < bytes.length()) {
            if (payloadLeft > 0) {
                int skipped = (int) Math.min(payloadLeft, bytes.length() - at);
                payloadLeft -= skipped;
                at += skipped;
            } else {
                readHeader(bytes.getUnsignedByte(at++));
            }
        }
    }

    @Override
    public boolean isBetweenFrames() {
        return headerRead == 0 && payloadLeft == 0;
    }

    @Override
    public Buffer frameOf(CloseNotice notice) {
        Buffer payload = Buffer.buffer().appendUnsignedShort(notice.closeCode()).appendString(notice.reason());
        return Buffer.buffer()
                .appendByte(FINAL_CLOSE)
                .appendByte((byte) payload.length())
                .appendBuffer(payload);
    }

    private void readHeader(int octet) {
        headerRead++;
        if (headerRead == SHORTEST_HEADER) {
            headerSize = SHORTEST_HEADER + furtherLengthBytes(octet);
            length = headerSize == SHORTEST_HEADER ? octet : 0;
        } else if (headerRead > SHORTEST_HEADER) {
            length = (length << Byte.SIZE) | octet;
        }
        if (headerRead == headerSize) {
            payloadLeft = length;
            headerRead = 0;
        }
    }

    private static int furtherLengthBytes(int octet) {
        return switch (octet) {
            case LENGTH_IN_TWO_BYTES -> 2;
            case LENGTH_IN_EIGHT_BYTES -> 8;
            default -> 0;
        };
    }
}
