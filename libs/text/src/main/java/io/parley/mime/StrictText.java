package io.parley.mime;

import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;
import static org.apache.commons.io.ByteOrderMark.UTF_8;

import io.parley.errors.ApiException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.function.Function;
import org.apache.commons.io.Charsets;
import org.apache.commons.io.input.BOMInputStream;

/** Turns a client's bytes into text. Bytes that do not decode are refused, never replaced. */
public final class StrictText {
    private StrictText() {}

    /** A byte-order mark overrules the declared charset, and is dropped. */
    public static String decode(byte[] bytes, Charset declared, Function<Charset, ApiException> rejection) {
        Charset charset = declared;
        try (BOMInputStream in = BOMInputStream.builder()
                .setByteArray(bytes)
                .setByteOrderMarks(UTF_8, UTF_16BE, UTF_16LE, UTF_32BE, UTF_32LE)
                .get()) {
            charset = Charsets.toCharset(in.getBOMCharsetName(), declared);
            return charset.newDecoder()
                    .decode(ByteBuffer.wrap(in.readAllBytes()))
                    .toString();
        } catch (IOException undecodable) {
            throw rejection.apply(charset);
        }
    }
}
