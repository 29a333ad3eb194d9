package io.parley.compat.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.runtime.Failures;
import io.parley.views.dialect.Dialect;
import io.parley.views.dialect.DialectError;
import io.parley.views.dialect.Xml;
import io.parley.views.envelope.ErrorEnvelope;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.util.HashMap;
import java.util.Map;

@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Reply(int status, Map<String, String> headers, byte[] body) {
    private static final String CONTENT_TYPE = "Content-Type";

    public static Reply json(byte[] json) {
        return new Reply(200, Map.of(CONTENT_TYPE, "application/json; charset=utf-8"), json);
    }

    /** A browser that is pointed at it runs nothing. */
    public static Reply xml(String type, Xml root) {
        return new Reply(
                200,
                Map.of(
                        CONTENT_TYPE,
                        type + "; charset=utf-8",
                        "Content-Security-Policy",
                        "default-src 'none'; sandbox"),
                root.bytes());
    }

    public static Reply text(String text) {
        return new Reply(
                200,
                Map.of(CONTENT_TYPE, "text/plain; charset=utf-8", "Cache-Control", "no-store"),
                text.getBytes(UTF_8));
    }

    public static Reply redirect(String url) {
        return new Reply(302, Map.of("Location", url, "Cache-Control", "no-store"), new byte[0]);
    }

    public static Reply refusing(Dialect dialect, HttpServerRequest request, Throwable failure) {
        ErrorEnvelope error = Failures.describe(failure);
        DialectError rejection = DialectError.of(
                dialect, request.path(), request.getHeader("Accept"), error, Failures.headersFor(error));
        return new Reply(rejection.status(), rejection.headers(), rejection.body());
    }

    public Reply withStatus(int other) {
        return new Reply(other, headers, body);
    }

    public Reply with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Reply(status, more, body);
    }

    public void sendTo(HttpServerResponse response) {
        response.headers().addAll(headers);
        response.setStatusCode(status).end(Buffer.buffer(body));
    }
}
