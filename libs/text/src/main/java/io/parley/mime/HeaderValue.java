package io.parley.mime;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.james.mime4j.stream.NameValuePair;
import org.apache.james.mime4j.stream.RawBody;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.stream.RawFieldParser;
import org.jspecify.annotations.Nullable;

/** A header such as {@code text/plain; charset="utf-8"}. The main value is in lower case. */
public record HeaderValue(String main, List<NameValuePair> parameters) {
    /** The parser takes quadratic time over a run of quotes. */
    public static final int MAX_LENGTH = 1_024;

    public static final HeaderValue ABSENT = new HeaderValue("", List.of());

    private static final HeaderValue JSON = new HeaderValue("application/json", List.of());

    /** The parser throws on one. */
    private static final Pattern LINE_BREAK = Pattern.compile("[\\r\\n]");

    public static HeaderValue parse(@Nullable String header) {
        if (header == null || header.isBlank()) {
            return ABSENT;
        }
        if (header.equals(JSON.main)) {
            return JSON;
        }
        if (header.length() > MAX_LENGTH) {
            throw ApiException.overLimit("Content-Type", MAX_LENGTH, "characters");
        }
        RawBody parsed = RawFieldParser.DEFAULT.parseRawBody(
                new RawField("Header", LINE_BREAK.matcher(header).replaceAll(" ")));
        return new HeaderValue(parsed.getValue().toLowerCase(Locale.ROOT), parsed.getParams());
    }

    public boolean isJson() {
        return main.equals(JSON.main) || main.endsWith("+json");
    }

    public Optional<String> parameter(String name) {
        return parameters.stream()
                .filter(parameter -> parameter.getName().equalsIgnoreCase(name))
                .map(NameValuePair::getValue)
                .filter(value -> value != null && !value.isEmpty())
                .findFirst();
    }

    public Optional<Charset> charset() {
        return parameter("charset").map(HeaderValue::charsetNamed);
    }

    private static Charset charsetNamed(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw ErrorCode.UNSUPPORTED_MEDIA_TYPE.exception("The charset '" + name + "' is not known. Use UTF-8.");
        }
    }
}
