package io.parley.runtime;

import io.parley.api.json.Json;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.telemetry.RequestId;
import io.parley.views.envelope.ErrorEnvelope;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.util.Map;
import org.jboss.logging.Logger;

/** Turns whatever went wrong into the error envelope. */
public final class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class);

    private Failures() {}

    public static boolean isOutage(Throwable failure) {
        return ErrorCode.UNAVAILABLE.matches(failure);
    }

    /** A fault of ours is logged under the id that the client is shown, and the client learns nothing else of it. */
    public static ErrorEnvelope describe(Throwable failure) {
        if (failure instanceof ApiException rejection) {
            return ErrorEnvelope.of(rejection, RequestId.current());
        }
        ErrorEnvelope error = describe(ErrorCode.INTERNAL_ERROR.exception("Parley failed to answer this request."));
        LOG.errorf(failure, "Error %s", error.meta().errorId());
        return error;
    }

    /** The headers that go with an error's status. */
    public static Map<String, String> headersFor(ErrorEnvelope error) {
        return switch (error.meta().code()) {
            case 401 -> Map.of("WWW-Authenticate", "Bearer realm=\"parley\"");
            case 429, 503 -> Map.of("Retry-After", ErrorEnvelope.RETRY_AFTER);
            default -> Map.of();
        };
    }

    public static void send(HttpServerResponse response, Throwable failure) {
        ErrorEnvelope error = describe(failure);
        response.headers().addAll(headersFor(error)).set("Content-Type", "application/json");
        response.setStatusCode(error.meta().code()).end(Buffer.buffer(Json.bytes(error)));
    }
}
