package io.parley.views.envelope;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.util.Arrays;
import java.util.UUID;

/** Every failed reply of the native API. */
public record ErrorEnvelope(Detail meta) {
    /** What a 503 asks the client to wait, in seconds. */
    public static final String RETRY_AFTER = "1";

    private static final String AFTER_REASON = ": ";

    public record Detail(int code, String errorSlug, String errorMessage, String errorId) {}

    /** For a rejection that comes before there is a request to name. */
    public static ErrorEnvelope of(ApiException rejection) {
        return of(rejection, UUID.randomUUID().toString());
    }

    public static ErrorEnvelope of(ApiException rejection, String requestId) {
        ErrorCode problem = rejection.code();
        String message = reasonPhrase(problem.status()) + AFTER_REASON + rejection.explanation();
        return new ErrorEnvelope(new Detail(problem.status(), problem.slug(), message, requestId));
    }

    /** The rejection behind another service's reply, so that it reaches the client unchanged. */
    public ApiException toException() {
        ErrorCode problem = Arrays.stream(ErrorCode.values())
                .filter(known -> known.slug().equals(meta.errorSlug))
                .findFirst()
                .orElse(ErrorCode.INTERNAL_ERROR);
        return problem.exception(
                meta.errorMessage.substring(meta.errorMessage.indexOf(AFTER_REASON) + AFTER_REASON.length()));
    }

    private static String reasonPhrase(int status) {
        return switch (status) {
            case 400 -> "Bad Request";
            case 401 -> "Unauthorized";
            case 403 -> "Forbidden";
            case 404 -> "Not Found";
            case 405 -> "Method Not Allowed";
            case 408 -> "Request Timeout";
            case 409 -> "Conflict";
            case 410 -> "Gone";
            case 413 -> "Content Too Large";
            case 414 -> "URI Too Long";
            case 415 -> "Unsupported Media Type";
            case 429 -> "Too Many Requests";
            case 431 -> "Request Header Fields Too Large";
            case 503 -> "Service Unavailable";
            default -> "Internal Server Error";
        };
    }
}
