package io.parley.clients;

import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.PoolOptions;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Calls that may wait minutes for their answer. They have connections of their own, so that no other call waits behind them. */
@Singleton
public final class LongPolls {

    private static final int MAX_PER_REPLICA = 10_000;
    private static final Duration WATCH_EVERY = Duration.ofMillis(200);

    private final Vertx vertx;
    private final HttpClient http;

    LongPolls(Vertx vertx) {
        this.vertx = vertx;
        this.http = vertx.createHttpClient(
                new HttpClientOptions(),
                new PoolOptions().setHttp1MaxSize(MAX_PER_REPLICA).setMaxWaitQueueSize(1_024));
    }

    /** It hangs up soon after its own client has, so that the service keeps what nobody would receive. */
    public Uni<ServiceClient.Reply> send(
            ServiceClient serviceClient,
            HttpMethod method,
            String uri,
            MultiMap headers,
            Buffer body,
            HttpServerResponse client) {
        return serviceClient.stream(http, method, uri, headers, request -> {
            Promise<ServiceClient.Reply> reply = Promise.promise();
            long watch = vertx.setPeriodic(WATCH_EVERY.toMillis(), tick -> {
                if (client.closed()
                        && reply.tryComplete(
                                new ServiceClient.Reply(204, MultiMap.caseInsensitiveMultiMap(), Buffer.buffer()))) {
                    request.connection().close();
                }
            });
            request.exceptionHandler(reply::tryFail);
            ServiceClient.sendAndRead(request, body).onComplete(reply::tryComplete, reply::tryFail);
            return reply.future().andThen(ended -> vertx.cancelTimer(watch));
        });
    }
}
