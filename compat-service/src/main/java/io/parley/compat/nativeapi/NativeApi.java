package io.parley.compat.nativeapi;

import io.parley.access.Caller;
import io.parley.api.json.Json;
import io.parley.api.request.Endpoint;
import io.parley.api.request.PathTemplate;
import io.parley.clients.LongPolls;
import io.parley.clients.Peer;
import io.parley.clients.Peers;
import io.parley.errors.ApiException;
import io.parley.runtime.Call;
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
    private final Peers peers;
    private final LongPolls polls;
    private final HttpServerResponse client;
    private final Call call;
    private final @Nullable String idempotencyKey;

    public NativeApi(Peers peers, LongPolls polls, RoutingContext http) {
        this.peers = peers;
        this.polls = polls;
        this.client = http.response();
        this.call = Call.of(http);
        this.idempotencyKey = http.request().getHeader(Endpoint.IDEMPOTENCY_HEADER);
    }

    public NativeCall notifications(Object... path) {
        return at(Peers.Name.NOTIFICATIONS, path);
    }

    /** A POST that may wait long for its answer. */
    public Uni<NativeReply> poll(NativeCall queue, Object body) {
        MultiMap headers = Peer.headersOf(queue.internalToken()).add("Content-Type", "application/json");
        return polls.send(
                        queue.service(), HttpMethod.POST, queue.uri(), headers, Buffer.buffer(Json.bytes(body)), client)
                .map(NativeReply::of);
    }

    public NativeCall auth(Object... path) {
        return at(Peers.Name.AUTH, path);
    }

    public NativeCall channels(Object... path) {
        return at(Peers.Name.CHANNELS, path);
    }

    public NativeCall messages(Object... path) {
        return at(Peers.Name.MESSAGES, path);
    }

    public NativeCall posts(Object... path) {
        return at(Peers.Name.POSTS, path);
    }

    public NativeCall markers(Object... path) {
        return at(Peers.Name.MARKERS, path);
    }

    public NativeCall files(Object... path) {
        return at(Peers.Name.FILES, path);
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

    private NativeCall at(Peers.Name service, Object... segments) {
        String path = PathTemplate.spell(
                        Arrays.stream(segments).map(Object::toString).toList())
                .orElseThrow(() -> ApiException.notFound("thing"));
        return new NativeCall(peers.get(service), call.internalToken(), idempotencyKey, path, Map.of());
    }
}
