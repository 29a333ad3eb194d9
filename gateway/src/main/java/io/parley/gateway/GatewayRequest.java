package io.parley.gateway;

import io.parley.api.request.Query;
import io.parley.api.request.Repeat;
import io.parley.clients.ServiceName;
import io.parley.gateway.body.MemoryBudget;
import io.parley.gateway.reply.Responder;
import io.parley.gateway.route.Operation;
import io.parley.gateway.route.Route;
import io.parley.mime.HeaderValue;
import io.parley.mime.Multipart;
import io.parley.views.link.ReadToken;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.util.Optional;

/** A request on its way to a service. The query no longer holds the client's token. */
public record GatewayRequest(
        HttpServerRequest request, Responder responder, Route route, Query query, MemoryBudget.Share memory) {
    public Operation operation() {
        return route.operation();
    }

    public boolean isWrite() {
        return !Operation.isRead(request.method());
    }

    public boolean isWebSocketHandshake() {
        return operation().has(Operation.Trait.WEBSOCKET)
                && request.method().equals(HttpMethod.GET)
                && "websocket".equalsIgnoreCase(request.getHeader("Upgrade"));
    }

    /** An operation that takes either bytes or JSON gets its bytes as a multipart form. */
    public boolean isUpload() {
        return operation().has(Operation.Trait.UPLOAD) && (operation().body().isEmpty() || isMultipart());
    }

    public boolean isMultipart() {
        return HeaderValue.parse(request.getHeader("Content-Type")).main().equals(Multipart.TYPE);
    }

    /**
     * A read with a {@code connection_id} also subscribes that stream, so it goes to streaming. A read with a file's
     * read token goes to the service that owns the post or message.
     */
    public ServiceName service() {
        Optional<ReadToken> token =
                operation().has(Operation.Trait.READ_TOKEN) ? ReadToken.in(query) : Optional.empty();
        if (token.isPresent()) {
            return token.get().holder() == ReadToken.Holder.POST ? ServiceName.POSTS : ServiceName.MESSAGES;
        }
        return subscribes() ? ServiceName.STREAMING : operation().service().orElseThrow();
    }

    public Repeat repeat() {
        return isWrite() || operation().has(Operation.Trait.SIDE_EFFECT) || subscribes() ? Repeat.NEVER : Repeat.SAFE;
    }

    /** Rebuilt from the parsed route and query, so the client's raw URL never reaches a service. */
    public String serviceUri() {
        return route.path() + query.encoded();
    }

    private boolean subscribes() {
        return operation().has(Operation.Trait.SUBSCRIBABLE)
                && query.text("connection_id").isPresent();
    }
}
