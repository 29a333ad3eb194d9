package io.parley.gateway.body;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBufUtil;
import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import io.vertx.core.buffer.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;

/** Bytes and the charset that they are in. Bytes that do not decode are refused, never replaced. */
record EncodedText(Buffer bytes, Charset charset) {
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

    /** The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first. */
    private static final List<EncodedText> BYTE_ORDER_MARKS = Stream.of(UTF_8, UTF_32BE, UTF_32LE, UTF_16BE, UTF_16LE)
            .map(charset -> new EncodedText(Buffer.buffer("\uFEFF".getBytes(charset)), charset))
            .toList();

    /** A byte-order mark overrules the declared charset, and is dropped. */
    static EncodedText of(Buffer bytes, Charset declared) {
        for (EncodedText mark : BYTE_ORDER_MARKS) {
            if (startsWith(bytes, mark.bytes)) {
                return new EncodedText(bytes.slice(mark.bytes.length(), bytes.length()), mark.charset);
            }
        }
        return new EncodedText(bytes, declared);
    }

    /** JSON and forms start with an ASCII character, so zero bytes there give away UTF-16 and UTF-32. */
    static EncodedText ofDocument(Buffer bytes, Charset declared) {
        if (bytes.length() < Integer.BYTES) {
            return of(bytes, declared);
        }
        if (bytes.getByte(0) == 0) {
            return of(bytes, bytes.getByte(1) == 0 ? UTF_32BE : UTF_16BE);
        }
        if (bytes.getByte(1) == 0) {
            return of(bytes, bytes.getShort(2) == 0 ? UTF_32LE : UTF_16LE);
        }
        return of(bytes, declared);
    }

    /** The same text with each ASCII character as one byte. */
    EncodedText narrowed() {
        boolean wide = charset.name().contains("UTF-16") || charset.name().contains("UTF-32");
        return wide ? new EncodedText(utf8(), UTF_8) : this;
    }

    /** Text that is UTF-8 already is checked where it lies. */
    @SuppressWarnings("deprecation") // Vert.x 4 has no other view of a buffer's bytes.
    Buffer utf8() {
        if (!charset.equals(UTF_8)) {
            return transcode();
        }
        if (!ByteBufUtil.isText(bytes.getByteBuf(), UTF_8)) {
            throw undecodable();
        }
        return bytes;
    }

    String text() {
        return utf8().toString(UTF_8);
    }

    private Buffer transcode() {
        try {
            CharBuffer text = charset.newDecoder().decode(ByteBuffer.wrap(bytes.getBytes()));
            ByteBuffer encoded = UTF_8.newEncoder().encode(text);
            byte[] utf8 = new byte[encoded.remaining()];
            encoded.get(utf8);
            return Buffer.buffer(utf8);
        } catch (CharacterCodingException e) {
            throw undecodable();
        }
    }

    private ApiException undecodable() {
        return Problem.MALFORMED_BODY.because(
                "The body is not valid " + charset.name() + ". Name its charset in the Content-Type header.");
    }

    private static boolean startsWith(Buffer bytes, Buffer prefix) {
        for (int i = 0; i < prefix.length(); i++) {
            if (i == bytes.length() || bytes.getByte(i) != prefix.getByte(i)) {
                return false;
            }
        }
        return true;
    }
}
