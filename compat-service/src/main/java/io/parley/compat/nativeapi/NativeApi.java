package io.parley.compat.nativeapi;

import io.parley.access.Caller;
import io.parley.api.json.Json;
import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.PathTemplate;
import io.parley.clients.LongPolls;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.errors.ApiException;
import io.parley.runtime.CallContext;
import io.parley.views.UserView;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The native API, called with the caller's own internal token and no service key. So a dialect can widen nobody's access. */
public final class NativeApi {
    private final ServiceClients serviceClients;
    private final LongPolls polls;
    private final HttpServerResponse client;
    private final CallContext call;
    private final @Nullable String idempotencyKey;

    public NativeApi(ServiceClients serviceClients, LongPolls polls, RoutingContext http) {
        this.serviceClients = serviceClients;
        this.polls = polls;
        this.client = http.response();
        this.call = CallContext.of(http);
        this.idempotencyKey = http.request().getHeader(InternalEndpoint.IDEMPOTENCY_HEADER);
    }

    public NativeCall notifications(Object... path) {
        return at(ServiceName.NOTIFICATIONS, path);
    }

    /** A POST that may wait long for its answer. */
    public Uni<NativeReply> poll(NativeCall queue, Object body) {
        MultiMap headers = ServiceClient.headersOf(queue.internalToken()).add("Content-Type", "application/json");
        return polls.send(
                        queue.service(), HttpMethod.POST, queue.uri(), headers, Buffer.buffer(Json.bytes(body)), client)
                .map(NativeReply::of);
    }

    public NativeCall auth(Object... path) {
        return at(ServiceName.AUTH, path);
    }

    public NativeCall channels(Object... path) {
        return at(ServiceName.CHANNELS, path);
    }

    public NativeCall messages(Object... path) {
        return at(ServiceName.MESSAGES, path);
    }

    public NativeCall posts(Object... path) {
        return at(ServiceName.POSTS, path);
    }

    public NativeCall markers(Object... path) {
        return at(ServiceName.MARKERS, path);
    }

    public NativeCall files(Object... path) {
        return at(ServiceName.FILES, path);
    }

    /** Takes {@code me}, an id or an {@code @name}. */
    public Uni<UserView> user(String reference) {
        return auth("users", reference).get().map(NativeReply::user);
    }

    public Uni<Boolean> follows(long userId, long targetId) {
        return posts("users", userId, "following", "ids").getList(Long.class).map(ids -> ids.contains(targetId));
    }

    public Caller.User requireUser() {
        return call.caller().requireUser();
    }

    public boolean isRetryable() {
        return idempotencyKey != null;
    }

    private NativeCall at(ServiceName service, Object... segments) {
        String path = PathTemplate.spell(
                        Arrays.stream(segments).map(Object::toString).toList())
                .orElseThrow(() -> ApiException.notFound("thing"));
        return new NativeCall(serviceClients.get(service), call.internalToken(), idempotencyKey, path, Map.of());
    }
}
