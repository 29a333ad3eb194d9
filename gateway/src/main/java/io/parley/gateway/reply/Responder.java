package io.parley.gateway.reply;

import io.parley.clients.ServiceClient;
import io.parley.runtime.Failures;
import io.parley.views.dialect.Dialect;
import io.parley.views.dialect.DialectError;
import io.parley.views.envelope.ErrorEnvelope;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes the answer to one request, in the form that the request asked for. */
public final class Responder {
    private static final String CONTENT_TYPE = "Content-Type";
    private static final String JSON = "application/json";
    private static final List<String> PASSED_HEADERS = List.of(
            CONTENT_TYPE,
            "Location",
            "ETag",
            "Retry-After",
            "WWW-Authenticate",
            "Cache-Control",
            "Connection-Id",
            "Content-Location",
            "Set-Cookie",
            "Allow",
            "Content-Security-Policy");

    private static final List<String> DOWNLOAD_HEADERS =
            List.of("Content-Length", "Content-Range", "Accept-Ranges", "Content-Disposition");

    /** Many clients read no answer until they have sent their whole body, so hanging up at once would hide it. */
    private static final Duration LINGER = Duration.ofSeconds(10);

    private final Vertx vertx;
    private final HttpServerRequest request;
    private final HttpServerResponse response;
    private Optional<Jsonp> jsonp = Optional.empty();
    private Optional<Dialect> dialect = Optional.empty();
    private boolean expectsContinue;

    public Responder(Vertx vertx, HttpServerRequest request) {
        this.vertx = vertx;
        this.request = request;
        this.response = request.response();
        this.expectsContinue = "100-continue".equalsIgnoreCase(request.getHeader("Expect"));
    }

    public void header(String name, String value) {
        response.putHeader(name, value);
    }

    public void useErrorFormatOf(Dialect shape) {
        dialect = Optional.of(shape);
    }

    public void wrapIn(Jsonp callback) {
        jsonp = Optional.of(callback);
    }

    /** Answers {@code Expect: 100-continue}. PHP clients skip that answer only if it has no headers. */
    public void askForBody() {
        if (expectsContinue) {
            expectsContinue = false;
            response.writeContinue();
        }
    }

    public void allowPreflight() {
        Cors.allowPreflight(request.headers(), response.headers());
        end(204, Buffer.buffer(0));
    }

    public void send(ServiceClient.Reply reply) {
        copyHeaders(PASSED_HEADERS, reply.headers());
        // GNU social's clients check their clocks by it.
        dialect.ifPresent(any -> header(
                "Date",
                DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US)
                        .format(Instant.now().atOffset(ZoneOffset.UTC))));
        if (dialect.equals(Optional.of(Dialect.GNU_SOCIAL))) {
            TwitterRateHeaders.addTo(response.headers());
        }
        String type = reply.headers().get(CONTENT_TYPE);
        if (type != null && type.startsWith(JSON) && reply.body().length() > 0) {
            endWithJson(reply.status(), reply.body());
        } else {
            end(reply.status(), reply.body());
        }
    }

    /** Sends the head of an endless response at once, and leaves its body to the caller. */
    public HttpServerResponse begin(int status, MultiMap serviceHeaders) {
        copyHeaders(PASSED_HEADERS, serviceHeaders);
        // Or an nginx in front would hold frames back.
        header("X-Accel-Buffering", "no");
        completeHead(status);
        response.setChunked(true).write(Buffer.buffer(0));
        return response;
    }

    /** The same for bytes that a user uploaded. Whatever they are, a browser gives them no script and no origin. */
    public HttpServerResponse beginDownload(int status, MultiMap serviceHeaders) {
        copyHeaders(PASSED_HEADERS, serviceHeaders);
        copyHeaders(DOWNLOAD_HEADERS, serviceHeaders);
        header("Content-Security-Policy", "default-src 'none'; sandbox");
        completeHead(status);
        return response;
    }

    public void sendError(Throwable failure) {
        if (response.closed() || response.headWritten()) {
            return;
        }
        ErrorEnvelope error = Failures.describe(failure);
        Dialect format = dialect.orElse(Dialect.PNUT); // Its errors have the native API's shape.
        DialectError rejection =
                DialectError.of(format, request.path(), request.getHeader("Accept"), error, Failures.headersFor(error));
        MultiMap headers = MultiMap.caseInsensitiveMultiMap().addAll(rejection.headers());
        if (response.headers().contains("Retry-After")) {
            // A rate limit has already said exactly how long to wait.
            headers.remove("Retry-After");
        }
        send(new ServiceClient.Reply(rejection.status(), headers, Buffer.buffer(rejection.body())));
    }

    private void copyHeaders(List<String> names, MultiMap serviceHeaders) {
        for (String name : names) {
            String value = serviceHeaders.get(name);
            if (value != null) {
                header(name, value);
            }
        }
    }

    private void endWithJson(int status, Buffer json) {
        Buffer shown = PrettyJson.isWanted(request.headers()) ? PrettyJson.indent(json) : json;
        if (jsonp.isPresent()) {
            header(CONTENT_TYPE, Jsonp.CONTENT_TYPE);
            // A script tag runs nothing that comes with an error status. The real one is in meta.code.
            end(200, jsonp.get().wrap(shown));
        } else {
            end(status, shown);
        }
    }

    private void end(int status, Buffer body) {
        completeHead(status);
        response.end(body);
    }

    private void completeHead(int status) {
        header("X-Content-Type-Options", "nosniff");
        Cors.allow(request.headers(), response.headers());
        discardUnreadBody();
        response.setStatusCode(status);
    }

    private void discardUnreadBody() {
        if (request.isEnded()) {
            return;
        }
        if (expectsContinue) {
            // It may or may not send the body now, so nothing else on this connection could be told from it.
            header("Connection", "close");
        }
        if (request.headers().contains("Content-Length") || request.headers().contains("Transfer-Encoding")) {
            long closeTimer = vertx.setTimer(
                    LINGER.toMillis(), fired -> request.connection().close());
            request.handler(null).endHandler(ended -> vertx.cancelTimer(closeTimer));
        }
        request.resume();
    }
}
