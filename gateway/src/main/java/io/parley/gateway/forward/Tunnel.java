package io.parley.gateway.forward;

import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.api.AuthApi;
import io.parley.gateway.GatewayRequest;
import io.parley.gateway.drain.DrainingStream;
import io.parley.gateway.drain.OpenStreams;
import io.parley.gateway.drain.SocketFraming;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.net.NetSocket;
import jakarta.inject.Singleton;
import java.util.List;

/** Proxies a WebSocket between a client and a service as raw bytes, with backpressure in both directions. */
@Singleton
public final class Tunnel {
    /** As many as there are ports to connect from. A stream holds its place in the pool until it closes. */
    static final int MAX_OPEN = 65_535;

    private static final int SWITCHING_PROTOCOLS = 101;

    /** Not the extensions. Browsers offer compression, which costs each socket 300 KB, and a channel's frames are then not shared. */
    private static final List<String> HANDSHAKE_HEADERS = List.of(
            "Upgrade", "Sec-WebSocket-Key", "Sec-WebSocket-Accept", "Sec-WebSocket-Version", "Sec-WebSocket-Protocol");

    private final ServiceClients serviceClients;
    private final OpenStreams streams;
    private final HttpClient http;

    Tunnel(Vertx vertx, ServiceClients serviceClients, OpenStreams streams) {
        this.serviceClients = serviceClients;
        this.streams = streams;
        this.http = vertx.createHttpClient(new HttpClientOptions(), new PoolOptions().setHttp1MaxSize(MAX_OPEN));
    }

    /** Completes when the two sockets are joined, or when the service's rejection has been passed on. */
    public Uni<Void> open(GatewayRequest call, AuthApi.InternalToken internalToken) {
        MultiMap handshake = copyHandshake(call.request().headers(), ServiceClient.headersOf(internalToken.jwt()));
        return serviceClients
                .get(call.service())
                .open(
                        http,
                        call.serviceUri(),
                        handshake,
                        call.repeat(),
                        request -> request.exceptionHandler(Tunnel::ignore)
                                .connect()
                                .compose(answer -> answer.statusCode() == SWITCHING_PROTOCOLS
                                        ? join(call, answer)
                                        : relayRejection(call, answer)));
    }

    /** Without a handler, Vert.x logs the ordinary end of every stream as an error. */
    static void ignore(Throwable closed) {}

    private Future<Void> join(GatewayRequest call, HttpClientResponse accepted) {
        // The service may send data before the client's socket is ready.
        NetSocket service = accepted.netSocket().pause();
        return Future.succeededFuture(call.request())
                // As a step of the chain, because Vert.x throws if the client has left by now.
                .compose(request -> accept(request, accepted.headers()))
                .onSuccess(client -> pipeBothWays(client, service))
                .onSuccess(client -> forgetHandshake(call.request(), accepted))
                .<Void>mapEmpty()
                .recover(clientLeft -> service.close());
    }

    private static Future<NetSocket> accept(HttpServerRequest request, MultiMap serviceHeaders) {
        // Vert.x does not see the upgrade in Firefox's "keep-alive, Upgrade".
        request.headers().set("Connection", "Upgrade");
        copyHandshake(serviceHeaders, request.response().headers());
        return request.resume().toNetSocket();
    }

    /** Vert.x keeps the headers while the socket is open. It still needs them in this turn of the loop. */
    private static void forgetHandshake(HttpServerRequest request, HttpClientResponse accepted) {
        List<MultiMap> kept = List.of(
                request.headers(),
                request.response().headers(),
                accepted.request().headers(),
                accepted.headers());
        Vertx.currentContext().runOnContext(later -> kept.forEach(MultiMap::clear));
    }

    private void pipeBothWays(NetSocket client, NetSocket service) {
        // A pipe that has ended takes its exception handler along, and a reset would then be logged.
        client.pipeTo(service).onComplete(ended -> {
            client.exceptionHandler(Tunnel::ignore);
            service.close();
        });
        // After a close notice the client's own close frame reaches the service, which then hangs up.
        streams.proxy(service.pipe(), new DrainingStream(client, new SocketFraming(), () -> {}))
                .onComplete(ended -> {
                    service.exceptionHandler(Tunnel::ignore);
                    client.close();
                });
    }

    static Future<Void> relayRejection(GatewayRequest call, HttpClientResponse rejection) {
        return rejection
                .body()
                .onSuccess(body -> call.responder()
                        .send(new ServiceClient.Reply(rejection.statusCode(), rejection.headers(), body)))
                .onComplete(relayed -> rejection.request().connection().close())
                .mapEmpty();
    }

    private static MultiMap copyHandshake(MultiMap from, MultiMap to) {
        HANDSHAKE_HEADERS.forEach(name -> to.add(name, from.getAll(name)));
        return to.set("Connection", "Upgrade");
    }
}
