package io.parley.markup;

import com.google.common.base.Ascii;
import io.parley.text.Unicode;
import io.parley.text.Words;
import java.net.IDN;
import java.net.URL;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An http or https URL whose host every browser reads the same way. {@link java.net.URI} will not do: it turns down
 * templates, international hosts and much else that people paste.
 *
 * @param url as it was written, except that an international host is in Punycode
 * @param host in lower-case ASCII
 * @param isDisguised whether user info or non-ASCII letters could make the written host pass for another
 */
record WebAddress(String url, String host, boolean isDisguised) {
    static final int MAX_LENGTH = 2048;
    static final int MAX_HOST_LENGTH = 253;

    // Every quantifier is possessive, so matching takes linear time.
    private static final Pattern URL = Pattern.compile("(?i)https?+://(?<user>[^/?#@]*+@)?+"
            + "(?<host>\\[[0-9a-f:.]++]|[^/?#@:\\[\\]]++)(?::[0-9]{1,5}+)?+(?:[/?#].*+)?+");
    private static final Pattern ASCII_HOST = Pattern.compile("\\[[0-9a-f:.]++]|[a-z0-9_][a-z0-9_.-]*+");

    /** Java maps these by IDNA 2003 and browsers by IDNA 2008, which leads to a different host. */
    private static final Pattern AMBIGUOUS_IN_HOST = Pattern.compile("[ßẞς\\x{200C}\\x{200D}]");

    static Optional<WebAddress> parse(String url) {
        if (Unicode.length(url) > MAX_LENGTH || Words.skip(url, 0, WebAddress::isAllowed) < url.length()) {
            return Optional.empty();
        }
        Matcher parts = URL.matcher(url);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String written = parts.group("host");
        return toAscii(written)
                .map(host -> new WebAddress(
                        url.substring(0, parts.start("host")) + host + url.substring(parts.end("host")),
                        Ascii.toLowerCase(host),
                        parts.group("user") != null || !host.equals(written)))
                .filter(address -> ASCII_HOST.matcher(address.host).matches());
    }

    /** Reads an address as people write one in prose, where the scheme may be left out. */
    static Optional<WebAddress> parseProse(String written) {
        return parse(hasScheme(written) ? written : "http://" + written);
    }

    static boolean hasScheme(String written) {
        return written.startsWith("://", Words.skip(written, 0, Words::isAsciiAlphanumeric));
    }

    /** Browsers drop or reinterpret spaces, controls and backslashes, and readers cannot see format characters. */
    private static boolean isAllowed(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE -> false;
            case Character.FORMAT -> Words.isJoiner(c);
            default -> c != '\\' && !Character.isSpaceChar(c);
        };
    }

    private static Optional<String> toAscii(String host) {
        if (host.length() > MAX_HOST_LENGTH || AMBIGUOUS_IN_HOST.matcher(host).find()) {
            return Optional.empty();
        }
        try {
            return Optional.of(IDN.toASCII(host)).filter(ascii -> ascii.length() <= MAX_HOST_LENGTH);
        } catch (IllegalArgumentException notAHostName) {
            return Optional.empty();
        }
    }
}
