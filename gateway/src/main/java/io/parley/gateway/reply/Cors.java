package io.parley.gateway.reply;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.MultiMap;
import java.time.Duration;

/** Any origin may call. That is safe because the API refuses HTTP Basic and ESME's cookie from other sites. */
final class Cors {
    private static final String EXPOSED_HEADERS = "X-RateLimit-Limit, X-RateLimit-Remaining, X-RateLimit-Reset, "
            + "X-OAuth-Scopes, Retry-After, WWW-Authenticate, Location, Allow, Connection-Id, X-Request-Id, "
            + "Content-Disposition, Content-Range, ETag";
    private static final String USUAL_HEADERS =
            "Authorization, Content-Type, Idempotency-Key, If-Match, Last-Event-ID, X-ADN-Pretty-JSON, X-Pretty-Json";
    private static final String PREFLIGHT_LIFETIME =
            Long.toString(Duration.ofDays(1).toSeconds());

    private Cors() {}

    static void allow(MultiMap request, MultiMap response) {
        response.set("Access-Control-Allow-Origin", "*");
        if (request.contains("Origin")) {
            response.set("Access-Control-Expose-Headers", EXPOSED_HEADERS);
        }
    }

    /** Every path and header is allowed, so that a mistake gets an error that the page can read. */
    static void allowPreflight(MultiMap request, MultiMap response) {
        response.set("Access-Control-Allow-Methods", "GET, POST, PUT, PATCH, DELETE")
                .set(
                        "Access-Control-Allow-Headers",
                        requireNonNullElse(request.get("Access-Control-Request-Headers"), USUAL_HEADERS))
                .set("Access-Control-Max-Age", PREFLIGHT_LIFETIME);
    }
}
