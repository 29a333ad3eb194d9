package io.parley.gateway.forward;

import io.parley.api.request.InternalEndpoint;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.api.AuthApi;
import io.parley.gateway.GatewayRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.PoolOptions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Carries a file's bytes between a client and a service, no faster than the receiver takes them, and keeps none. */
@Singleton
public final class FileProxy {
    private static final List<String> UPLOAD_HEADERS = List.of(
            "Content-Type",
            "Content-Length",
            "Content-Encoding",
            "X-ADN-Filename",
            InternalEndpoint.IDEMPOTENCY_HEADER);
    private static final List<String> DOWNLOAD_HEADERS = List.of("Range", "If-None-Match");

    private final ServiceClients serviceClients;
    private final HttpClient http;

    FileProxy(Vertx vertx, ServiceClients serviceClients) {
        this.serviceClients = serviceClients;
        // A transfer that is refused or left halfway spoils its connection, so none serves a second.
        this.http = vertx.createHttpClient(
                new HttpClientOptions().setKeepAlive(false), new PoolOptions().setHttp1MaxSize(Tunnel.MAX_OPEN));
    }

    /** The service bounds the body's size and time, and may refuse it before it has all come. */
    public Uni<Void> upload(GatewayRequest call, AuthApi.InternalToken internalToken) {
        return serviceClients.get(call.service()).stream(
                        http,
                        call.operation().method(),
                        call.serviceUri(),
                        headersOf(call, internalToken, UPLOAD_HEADERS),
                        request -> send(call, request))
                .invoke(reply -> reply.ifPresent(call.responder()::send))
                .replaceWithVoid();
    }

    /** Completes when the response has begun, or when the service's rejection has been passed on. */
    public Uni<Void> download(GatewayRequest call, AuthApi.InternalToken internalToken) {
        return serviceClients
                .get(call.service())
                .open(
                        http,
                        call.serviceUri(),
                        headersOf(call, internalToken, DOWNLOAD_HEADERS),
                        call.repeat(),
                        request -> request.exceptionHandler(Tunnel::ignore)
                                .send()
                                .compose(answer -> answer.statusCode() < 400
                                        ? pipe(answer, call)
                                        : Tunnel.relayRejection(call, answer)));
    }

    /** Empty if the client left, which is no failure of the service's. */
    private static Future<Optional<ServiceClient.Reply>> send(GatewayRequest call, HttpClientRequest request) {
        Promise<Optional<ServiceClient.Reply>> outcome = Promise.promise();
        HttpServerRequest client = call.request();
        request.setChunked(!request.headers().contains("Content-Length"))
                .exceptionHandler(Tunnel::ignore)
                .sendHead();
        request.response()
                .compose(answer -> answer.body()
                        .map(body -> Optional.of(new ServiceClient.Reply(answer.statusCode(), answer.headers(), body))))
                .onComplete(outcome::tryComplete, outcome::tryFail);
        if (client.response().closed()) {
            outcome.tryComplete(Optional.empty());
        } else {
            client.exceptionHandler(left -> outcome.tryComplete(Optional.empty()))
                    .endHandler(ended -> request.end())
                    .handler(chunk -> passOn(chunk, client, request))
                    .resume();
            call.responder().askForBody();
        }
        return outcome.future().andThen(over -> request.connection().close());
    }

    private static void passOn(Buffer chunk, HttpServerRequest client, HttpClientRequest service) {
        service.write(chunk);
        if (service.writeQueueFull()) {
            client.pause();
            service.drainHandler(drained -> client.resume());
        }
    }

    private static Future<Void> pipe(HttpClientResponse answer, GatewayRequest call) {
        HttpConnection service = answer.request().connection();
        if (call.request().response().closed()) {
            return service.close();
        }
        HttpServerResponse client = call.responder().beginDownload(answer.statusCode(), answer.headers());
        if (call.request().method().equals(HttpMethod.HEAD)) {
            answer.exceptionHandler(Tunnel::ignore);
            client.end();
            return service.close();
        }
        client.closeHandler(left -> service.close());
        answer.pipe().endOnFailure(false).to(client).onFailure(broken -> {
            service.close();
            call.request().connection().close();
        });
        return Future.succeededFuture();
    }

    private static MultiMap headersOf(GatewayRequest call, AuthApi.InternalToken internalToken, List<String> passed) {
        MultiMap headers = ServiceClient.headersOf(internalToken.jwt());
        passed.forEach(name -> headers.add(name, call.request().headers().getAll(name)));
        return headers;
    }
}
