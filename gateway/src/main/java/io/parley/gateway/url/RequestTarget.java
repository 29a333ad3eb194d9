package io.parley.gateway.url;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import io.parley.api.request.Query;
import io.parley.errors.ErrorCode;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A request's URL, decoded.
 *
 * @param segments without empty ones, so that a doubled or trailing slash changes nothing
 * @param query without the two parameters that are the gateway's own
 * @param fields the whole query, repeats included
 */
public record RequestTarget(
        List<String> segments,
        Query query,
        Optional<String> accessToken,
        Optional<String> callback,
        List<Field> fields) {
    private static final String CALLBACK = "callback";
    private static final PercentEncoding ENCODING = new PercentEncoding(UTF_8, ErrorCode.MALFORMED_REQUEST, "The URL");

    public static RequestTarget ofPath(@Nullable String path) {
        List<String> segments = Splitter.on('/')
                .omitEmptyStrings()
                .splitToStream(requireNonNullElse(path, ""))
                .map(ENCODING::decode)
                .toList();
        return new RequestTarget(segments, Query.EMPTY, Optional.empty(), Optional.empty(), List.of());
    }

    public RequestTarget withQuery(@Nullable String query) {
        if (query == null) {
            return this;
        }
        List<Field> fields = ENCODING.fields(query);
        Query forServices = new Query(fields.stream()
                .filter(RequestTarget::isForServices)
                .map(field -> Map.entry(field.name(), field.value()))
                .toList());
        return new RequestTarget(
                segments, forServices, Field.last(fields, Field.ACCESS_TOKEN), Field.last(fields, CALLBACK), fields);
    }

    /** As the end of a URL, with every value of a repeated parameter. */
    public String wholeQuery() {
        return fields.stream()
                .filter(RequestTarget::isForServices)
                .map(field -> URLEncoder.encode(field.name(), UTF_8) + "=" + URLEncoder.encode(field.value(), UTF_8))
                .collect(joining("&", "?", ""));
    }

    private static boolean isForServices(Field field) {
        return !field.name().equals(Field.ACCESS_TOKEN) && !field.name().equals(CALLBACK);
    }

    @Override
    public String toString() {
        return "Target" + segments;
    }
}
