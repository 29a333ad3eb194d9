package io.parley.gateway.forward;

import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ErrorCode;
import io.parley.gateway.GatewayRequest;
import io.parley.gateway.drain.DrainingStream;
import io.parley.gateway.drain.OpenStreams;
import io.parley.gateway.drain.TextFraming;
import io.parley.gateway.reply.Responder;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.PoolOptions;
import jakarta.inject.Singleton;
import java.util.List;

/** Proxies a streaming HTTP response from a service to a client, with backpressure. */
@Singleton
public final class StreamProxy {
    private static final List<String> FORWARDED_HEADERS = List.of("Accept", "Last-Event-ID");

    private final ServiceClients serviceClients;
    private final OpenStreams streams;
    private final HttpClient http;

    StreamProxy(Vertx vertx, ServiceClients serviceClients, OpenStreams streams) {
        this.serviceClients = serviceClients;
        this.streams = streams;
        // A stream ends only when its connection closes, so connections are not reused.
        this.http = vertx.createHttpClient(
                new HttpClientOptions().setKeepAlive(false), new PoolOptions().setHttp1MaxSize(Tunnel.MAX_OPEN));
    }

    /** Completes when the response has begun, or when the service's rejection has been passed on. */
    public Uni<Void> open(GatewayRequest call, AuthApi.InternalToken internalToken) {
        if (call.request().method().equals(HttpMethod.HEAD)) {
            // It would take frames from the stream and show them to nobody.
            call.responder().header("Allow", "GET");
            throw ErrorCode.METHOD_NOT_ALLOWED.exception("A stream takes only GET.");
        }
        MultiMap headers = ServiceClient.headersOf(internalToken.jwt());
        FORWARDED_HEADERS.forEach(
                name -> headers.add(name, call.request().headers().getAll(name)));
        return serviceClients
                .get(call.service())
                .open(
                        http,
                        call.serviceUri(),
                        headers,
                        call.repeat(),
                        request -> request.exceptionHandler(Tunnel::ignore)
                                .send()
                                .compose(answer -> answer.statusCode() < 400
                                        ? pipe(answer, call.request(), call.responder(), streams)
                                        : Tunnel.relayRejection(call, answer)));
    }

    static Future<Void> pipe(
            HttpClientResponse answer, HttpServerRequest request, Responder responder, OpenStreams streams) {
        HttpConnection service = answer.request().connection();
        if (request.response().closed()) {
            return service.close();
        }
        HttpServerResponse client = responder.begin(answer.statusCode(), answer.headers());
        client.closeHandler(left -> service.close());
        DrainingStream stream = new DrainingStream(
                client,
                TextFraming.of(answer.getHeader("Content-Type")),
                () -> client.end().onComplete(ended -> service.close()));
        // If the service disconnects, close without the last chunk, so the client sees that the response is incomplete.
        streams.proxy(answer.pipe().endOnFailure(false), stream).onFailure(broken -> {
            service.close();
            request.connection().close();
        });
        return Future.succeededFuture();
    }
}
