package io.parley.streaming.user.route;

import static java.util.Objects.requireNonNullElse;

import io.parley.persistence.DatabaseFailures;
import io.parley.runtime.CallContext;
import io.parley.runtime.Failures;
import io.parley.streaming.transport.BoundedTransport;
import io.parley.streaming.transport.HttpTransport;
import io.parley.streaming.transport.WebSocketTransport;
import io.parley.streaming.user.session.Sessions;
import io.parley.streaming.user.state.StoredStream;
import io.parley.telemetry.RequestContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** {@code GET /stream/user}: a WebSocket, Server-Sent Events or chunked JSON, as the request's headers ask. */
@Singleton
class UserStreamRoute {
    private final StreamOpener opener;
    private final Sessions sessions;

    UserStreamRoute(StreamOpener opener, Sessions sessions) {
        this.opener = opener;
        this.sessions = sessions;
    }

    void register(@Observes Router router) {
        router.get("/stream/user").handler(this::open);
    }

    private void open(RoutingContext request) {

        // Otherwise the request has ended by the time that it is upgraded.
        request.request().pause();
        CallContext call = CallContext.of(request);
        Uni.createFrom()
                .deferred(() -> opener.open(
                        call.caller().requireUser(),
                        call.query(),
                        ResumeRequest.of(call.query(), request.request().getHeader("Last-Event-ID")),
                        request.response()::closed))
                .subscribe()
                .with(opened -> attach(request, opened), failure -> refuse(request, failure));
    }

    private void attach(RoutingContext request, StreamOpener.Admitted admitted) {
        StoredStream stream = admitted.opened().stream();
        request.response().putHeader("Connection-Id", stream.id());
        // As a step of a chain, because Vert.x throws if the client has left by now.
        Future.succeededFuture(request)
                .compose(UserStreamRoute::transportFor)
                .onSuccess(transport -> sessions.start(
                        stream, admitted.viewer(), admitted.opened().greeting(), transport))
                .onFailure(noClient -> sessions.abandon(stream));
    }

    private static Future<BoundedTransport> transportFor(RoutingContext call) {
        HttpServerRequest request = call.request();
        if ("websocket".equalsIgnoreCase(request.getHeader("Upgrade"))) {
            return request.toWebSocket()
                    .onSuccess(socket -> RequestContext.upgraded())
                    .map(socket -> new WebSocketTransport(socket, request.connection()));
        }
        request.resume();
        boolean events = requireNonNullElse(request.getHeader("Accept"), "").contains("text/event-stream");
        return Future.succeededFuture(
                new HttpTransport(call, events ? HttpTransport.Format.SERVER_SENT_EVENTS : HttpTransport.Format.LINES));
    }

    private static void refuse(RoutingContext request, Throwable failure) {
        request.request().resume();
        Failures.send(request.response(), DatabaseFailures.explain(failure));
    }
}
