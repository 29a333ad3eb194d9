package io.parley.mime;

import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code Content-Disposition} of a form's part. Browsers and curl follow the HTML standard, which percent-encodes
 * quotes and line breaks and leaves backslashes alone. Many libraries escape with backslashes, as in mail.
 */
record FormDisposition(Optional<String> name, Optional<String> filename) {
    private static final Pattern AS_BROWSERS_WRITE =
            Pattern.compile("form-data; name=\"[^\"]*\"; filename=\"([^\"]*)\"");

    /** RFC 8187: a charset, a language and the percent-encoded text. */
    private static final Pattern EXTENDED_VALUE = Pattern.compile("([^']+)'[^']*'(.+)");

    static FormDisposition parse(String header) {
        HeaderValue parsed = HeaderValue.parse(header);
        Optional<String> plain = withLiteralBackslashes(header).or(() -> parsed.parameter("filename"));
        return new FormDisposition(
                parsed.parameter("name").map(FormDisposition::unescape),
                parsed.parameter("filename*")
                        .flatMap(FormDisposition::decodeExtended)
                        .or(() -> plain.map(FormDisposition::unescape)));
    }

    /** A backslash that is not doubled shows that the sender does not escape with them. */
    private static Optional<String> withLiteralBackslashes(String header) {
        return Optional.of(AS_BROWSERS_WRITE.matcher(header))
                .filter(Matcher::matches)
                .map(parts -> parts.group(1))
                .filter(filename -> filename.replace("\\\\", "").contains("\\"));
    }

    private static String unescape(String value) {
        return value.replace("%22", "\"").replace("%0D", "\r").replace("%0A", "\n");
    }

    private static Optional<String> decodeExtended(String value) {
        try {
            return Optional.of(EXTENDED_VALUE.matcher(value))
                    .filter(Matcher::matches)
                    .map(parts ->
                            URLDecoder.decode(parts.group(2).replace("+", "%2B"), Charset.forName(parts.group(1))));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
