package io.parley.clients;

import static java.util.Objects.requireNonNull;

import io.parley.runtime.TickTimer;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * Keeps a slow request from its caller's idle timeout, with an interim response each second until the real one. They
 * travel on the request's own connection, and so show that the server handling it is alive.
 */
public final class Heartbeats {
    private static final CharSequence HEADER = HttpHeaders.createOptimized("X-Parley-Heartbeats");
    private static final CharSequence WANTED = HttpHeaders.createOptimized("1");

    private final TickTimer beats;
    private final Supplier<Future<?>> canProgress;

    /** Each heartbeat waits for {@code canProgress}, so that a server which is stuck on its database sends none. */
    public Heartbeats(TickTimer ticks, Supplier<Future<?>> canProgress) {
        this.beats = new TickTimer(ticks.length().multipliedBy(2));
        this.canProgress = canProgress;
    }

    /** After an interim response Netty forgets that a request was a HEAD, and an upgraded connection is no longer HTTP. */
    static MultiMap askFor(HttpMethod method, MultiMap headers) {
        return method.equals(HttpMethod.HEAD) || headers.contains(HttpHeaders.UPGRADE)
                ? headers
                : headers.set(HEADER, WANTED);
    }

    public static boolean areWantedBy(HttpServerRequest request) {
        return request.headers().contains(HEADER);
    }

    /** On the request's context. They end by themselves with the response's head, but cancelling frees it sooner. */
    public ScheduledFuture<?> start(HttpServerResponse response) {
        Context context = Vertx.currentContext();
        AtomicReference<ScheduledFuture<?>> timer = new AtomicReference<>();
        timer.set(beats.start(context, () -> {
            if (isAwaited(response)) {
                canProgress.get().onSuccess(alive -> context.runOnContext(now -> send(response)));
            } else {
                requireNonNull(timer.get()).cancel(false);
            }
        }));
        return requireNonNull(timer.get());
    }

    /** As a 100, because Vert.x's client takes a 102 for the final response. */
    private static void send(HttpServerResponse response) {
        if (isAwaited(response)) {
            response.writeContinue();
        }
    }

    private static boolean isAwaited(HttpServerResponse response) {
        return !response.headWritten() && !response.closed();
    }
}
