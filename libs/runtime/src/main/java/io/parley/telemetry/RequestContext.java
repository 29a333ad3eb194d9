package io.parley.telemetry;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.Context;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One request's id, trace and timing, from its arrival to its response headers. */
public final class RequestContext {
    /** The status that nginx made usual for a client that left before its answer. */
    static final int CLIENT_LEFT = 499;

    private static final int SWITCHING_PROTOCOLS = 101;
    private static final String NO_ROUTE = "none";

    /** Where Quarkus REST leaves the template of the resource that it chose. */
    private static final String TEMPLATE = "UrlPathTemplate";

    /** @param route a template: a path may hold a ticket, and a query a token */
    record Outcome(String method, String route, int status) {
        boolean isFault() {
            return status >= 500;
        }
    }

    record Summary(Outcome outcome, Duration took, String requestId, boolean traced) {}

    private final long arrivedAt = System.nanoTime();
    private final Context context = Vertx.currentContext();
    private final String method;
    private final String requestId;
    private final Trace trace;
    private final Supplier<@Nullable String> plainRoute;
    private final Consumer<Summary> onEnd;
    private volatile boolean ended;

    RequestContext(
            String method,
            String requestId,
            Trace trace,
            Supplier<@Nullable String> plainRoute,
            Consumer<Summary> onEnd) {
        this.method = method;
        this.requestId = requestId;
        this.trace = trace;
        this.plainRoute = plainRoute;
        this.onEnd = onEnd;
    }

    /** Names the current request's route, for a server that finds routes by itself. */
    public static void routedTo(String template) {
        ContextLocals.put(Vertx.currentContext(), TEMPLATE, template);
    }

    /** Ends the current request. Vert.x tells no handler of a WebSocket's handshake. */
    public static void upgraded() {
        RequestContext handling = ContextLocals.get(RequestContext.class);
        if (handling != null) {
            handling.end(SWITCHING_PROTOCOLS);
        }
    }

    /** Makes a call to another service part of the current request and trace. */
    public static MultiMap passOn(MultiMap headers) {
        RequestContext handling = ContextLocals.get(RequestContext.class);
        if (handling != null) {
            headers.set(RequestId.HEADER, handling.requestId);
        }
        String traceparent = Trace.current().traceparent();
        return traceparent == null ? headers : headers.set(Trace.HEADER, traceparent);
    }

    String requestId() {
        return requestId;
    }

    void makeCurrent() {
        ContextLocals.put(context, RequestContext.class, this);
        ContextLocals.log("request_id", requestId);
        if (trace.isRecorded()) {
            ContextLocals.put(context, Trace.class, trace);
            ContextLocals.log("trace_id", trace.id());
        }
    }

    /** Only the first end counts. */
    void end(int status) {
        if (!ended) {
            ended = true;
            Outcome outcome = new Outcome(method, route(), status);
            Duration took = Duration.ofNanos(System.nanoTime() - arrivedAt);
            endSpan(outcome);
            onEnd.accept(new Summary(outcome, took, requestId, trace.isRecorded()));
        }
    }

    private String route() {
        return ContextLocals.get(context, TEMPLATE) instanceof String template
                ? template
                : requireNonNullElse(plainRoute.get(), NO_ROUTE);
    }

    private void endSpan(Outcome outcome) {
        if (trace.isRecorded()) {
            trace.named(method + " " + outcome.route())
                    .with("http.request.method", method)
                    .with("http.route", outcome.route())
                    .with("http.response.status_code", outcome.status())
                    .with("parley.request_id", requestId)
                    .end(outcome.isFault());
        }
    }
}
