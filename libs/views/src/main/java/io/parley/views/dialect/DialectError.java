package io.parley.views.dialect;

import io.parley.api.json.Json;
import io.parley.views.envelope.ErrorEnvelope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An error as a dialect's clients expect it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record DialectError(int status, Map<String, String> headers, byte[] body) {
    private static final Pattern XML_PATH = Pattern.compile(".*\\.(xml|atom|rss)");

    private static final Set<Integer> FORBIDDEN_IN_ESME = Set.of(400, 401, 409);

    private record Plain(String error) {}

    /** GNU social's shape, and Twitter's beside it. */
    private record Hash(String error, String request, List<Coded> errors) {}

    private record Coded(String message, int code) {}

    public static DialectError of(
            Dialect dialect,
            String path,
            @Nullable String accept,
            ErrorEnvelope error,
            Map<String, String> nativeHeaders) {
        int status = dialect == Dialect.ESME
                        && FORBIDDEN_IN_ESME.contains(error.meta().code())
                ? 403
                : error.meta().code();
        String message = error.toException().explanation();
        boolean asXml = dialect == Dialect.ESME
                ? !Dialect.asksEsmeForJson(path, accept)
                : dialect == Dialect.GNU_SOCIAL && XML_PATH.matcher(path).matches();
        Map<String, String> headers = new HashMap<>(nativeHeaders);
        headers.put("Content-Type", asXml ? "application/xml; charset=utf-8" : "application/json");
        if (status == 401 && dialect.takesBasicAndOAuth1()) {
            headers.put("WWW-Authenticate", "Basic realm=\"parley\", charset=\"UTF-8\"");
        }
        byte[] body =
                switch (dialect) {
                    case PNUT -> Json.bytes(error);
                    case TWEET_MARKER -> Json.bytes(new Plain(message));
                    case ESME -> asXml ? new Xml("api").text("error", message).bytes() : Json.bytes(new Plain(message));
                    case GNU_SOCIAL ->
                        asXml
                                ? new Xml("hash")
                                        .text("error", message)
                                        .text("request", path)
                                        .bytes()
                                : Json.bytes(
                                        new Hash(message, path, List.of(new Coded(message, twittersCode(status)))));
                };
        return new DialectError(status, headers, body);
    }

    private static int twittersCode(int status) {
        return switch (status) {
            case 401 -> 32;
            case 404, 410 -> 34;
            case 413 -> 186;
            case 429 -> 88;
            case 500 -> 131;
            case 503 -> 130;
            default -> status;
        };
    }
}
