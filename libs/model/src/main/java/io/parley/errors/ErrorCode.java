package io.parley.errors;

import java.util.Locale;

/** Every way a request can fail. The slugs are part of the public API, so a constant is never renamed. */
public enum ErrorCode {
    INVALID_INPUT(400),
    MALFORMED_REQUEST(400),
    MALFORMED_BODY(400),
    LIMIT_EXCEEDED(400),
    TOKEN_REQUIRED(401),
    INVALID_TOKEN(401),
    TOKEN_EXPIRED(401),
    NOT_AUTHORIZED(401),
    FORBIDDEN(403),
    WRONG_TOKEN_KIND(403),
    MISSING_SCOPE(403),
    IMMUTABLE_ACL(403),
    CHANNEL_INACTIVE(403),
    BLOCKED(403),
    NOT_FOUND(404),
    METHOD_NOT_ALLOWED(405),
    REQUEST_TIMEOUT(408),
    IDEMPOTENCY_CONFLICT(409),
    ALREADY_DONE(409),
    GONE(410),
    PRECONDITION_FAILED(412),
    BODY_TOO_LARGE(413),
    QUOTA_EXCEEDED(413),
    URL_TOO_LONG(414),
    UNSUPPORTED_MEDIA_TYPE(415),
    RATE_LIMITED(429),
    TOO_MANY_STREAMS(429),
    HEADERS_TOO_LARGE(431),
    INTERNAL_ERROR(500),
    UNAVAILABLE(503);

    private final int status;

    ErrorCode(int status) {
        this.status = status;
    }

    public int status() {
        return status;
    }

    public String slug() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether the failure is a rejection of this kind. */
    public boolean matches(Throwable failure) {
        return failure instanceof ApiException rejection && rejection.code() == this;
    }

    public ApiException exception(String explanation) {
        return new ApiException(this, explanation, null);
    }

    public ApiException exception(String explanation, Throwable cause) {
        return new ApiException(this, explanation, cause);
    }
}
