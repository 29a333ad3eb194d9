package io.parley.telemetry;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives each request its id and its place in a trace, and times and logs it. */
@Singleton
public final class RequestTelemetry {
    /** Ahead of every filter that may refuse a request. */
    private static final int FILTER_PRIORITY = 10_000;

    /** A client may invent methods, and must not invent time series with them. */
    private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

    private final Map<RequestContext.Outcome, Timer> timers = new ConcurrentHashMap<>();
    private final MeterRegistry registry;
    private final Tracing tracing;
    private final RequestLog log;

    RequestTelemetry(MeterRegistry registry, Tracing tracing, RequestLog log) {
        this.registry = registry;
        this.tracing = tracing;
        this.log = log;
    }

    /** For the gateway, where a trace may start, and whose reply names the request. */
    public void fromClient(HttpServerRequest request) {
        RequestContext handling = begin(request, tracing.sample(request.getHeader(Trace.HEADER)), () -> null);
        HttpServerResponse response = request.response();
        response.putHeader(RequestId.HEADER, handling.requestId())
                .headersEndHandler(head -> handling.end(response.getStatusCode()))
                .closeHandler(left -> handling.end(RequestContext.CLIENT_LEFT));
    }

    void watchEveryRoute(@Observes Filters filters) {
        filters.register(this::fromPeer, FILTER_PRIORITY);
    }

    private void fromPeer(RoutingContext call) {
        RequestContext handling =
                begin(call.request(), Trace.of(call.request().getHeader(Trace.HEADER)), () -> routeOf(call));
        call.addHeadersEndHandler(head -> handling.end(call.response().getStatusCode()));
        call.addEndHandler(over -> handling.end(RequestContext.CLIENT_LEFT));
        call.next();
    }

    private RequestContext begin(HttpServerRequest request, Trace parent, Supplier<@Nullable String> plainRoute) {
        String method = request.method().name();
        RequestContext handling = new RequestContext(
                METHODS.contains(method) ? method : "_OTHER",
                RequestId.of(request.getHeader(RequestId.HEADER)),
                parent.serving(),
                plainRoute,
                this::ended);
        handling.makeCurrent();
        return handling;
    }

    private static @Nullable String routeOf(RoutingContext call) {
        Route route = call.currentRoute();
        return route == null ? null : route.getPath();
    }

    private void ended(RequestContext.Summary handling) {
        timers.computeIfAbsent(handling.outcome(), this::timerOf).record(handling.took());
        log.write(handling);
    }

    private Timer timerOf(RequestContext.Outcome outcome) {
        return Meters.histogram("parley.request.duration", "From a request's arrival to the head of its answer")
                .tags(Tags.of("method", outcome.method(), "route", outcome.route()))
                .tag("status", Integer.toString(outcome.status()))
                .register(registry);
    }
}
