package io.parley.gateway.url;

import com.google.common.base.CharMatcher;
import io.parley.errors.ErrorCode;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * Decodes URLs and forms. The JDK's decoder and Netty's put replacement characters where this one refuses. Each
 * character of the input stands for one byte, which is how a request line arrives.
 *
 * @param subject starts the explanation of a failure, which is a {@code problem}
 */
public record PercentEncoding(Charset charset, ErrorCode problem, String subject) {

    /** Reads {@code a=1&b=2}, where a plus is a space and a semicolon is only a semicolon. */
    public List<Field> fields(String encoded) {
        List<Field> fields = new ArrayList<>();
        for (String pair : encoded.replace('+', ' ').split("&", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                fields.add(new Field(decode(pair.substring(0, equals)), decode(pair.substring(equals + 1))));
            } else if (equals < 0 && !pair.isEmpty()) {
                fields.add(new Field(decode(pair), ""));
            }
        }
        return fields;
    }

    public String decode(String encoded) {
        if (encoded.indexOf('%') < 0 && CharMatcher.ascii().matchesAllOf(encoded)) {
            return encoded;
        }
        try {
            return charset.newDecoder().decode(unescape(encoded)).toString();
        } catch (CharacterCodingException e) {
            throw problem.exception(subject + " is not valid " + charset.name() + ".");
        }
    }

    private ByteBuffer unescape(String encoded) {
        ByteBuffer bytes = ByteBuffer.allocate(encoded.length());
        int at = 0;
        while (at < encoded.length()) {
            boolean escaped = encoded.charAt(at) == '%';
            bytes.put((byte) (escaped ? escapeAt(encoded, at) : encoded.charAt(at)));
            at += escaped ? "%XX".length() : 1;
        }
        return bytes.flip();
    }

    private int escapeAt(String encoded, int at) {
        if (at + 2 >= encoded.length()
                || !HexFormat.isHexDigit(encoded.charAt(at + 1))
                || !HexFormat.isHexDigit(encoded.charAt(at + 2))) {
            throw problem.exception(
                    subject + " has a '%' without two hex digits after it. Write a percent sign as %25.");
        }
        return HexFormat.fromHexDigits(encoded, at + 1, at + 3);
    }
}
