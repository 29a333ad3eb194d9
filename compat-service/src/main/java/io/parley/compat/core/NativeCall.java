package io.parley.compat.core;

import static java.util.stream.Collectors.joining;

import io.parley.api.internal.Endpoint;
import io.parley.api.json.Json;
import io.parley.api.request.Query;
import io.parley.compat.http.Input;
import io.parley.errors.ApiException;
import io.parley.peers.Peer;
import io.parley.service.Digests;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A route of the native API, with a query. A native refusal fails the call as it is. */
public record NativeCall(
        Peer service, String pass, @Nullable String idempotencyKey, String path, Map<String, String> query) {
    private static final String JSON = "application/json";

    /** Just under what a service takes. A parameter that came in a body may be far longer. */
    private static final int MAX_URI_BYTES = 32_000;

    public NativeCall with(String name, Object value) {
        return with(Map.of(name, value.toString()));
    }

    public NativeCall with(Map<String, String> parameters) {
        Map<String, String> more = new LinkedHashMap<>(query);
        more.putAll(parameters);
        return new NativeCall(service, pass, idempotencyKey, path, more);
    }

    /** Asks for posts and messages with their annotations, and for no tombstones. */
    public NativeCall livingWithAnnotations() {
        return with("include_post_annotations", 1)
                .with("include_message_annotations", 1)
                .with("include_deleted", 0);
    }

    public NativeCall withIds(Collection<Long> ids) {
        return with("ids", ids.stream().distinct().map(Object::toString).collect(joining(",")));
    }

    /** For one of several writes of a request, each of which needs a key of its own. */
    public NativeCall asStep(Object step) {
        return new NativeCall(
                service,
                pass,
                idempotencyKey == null ? null : Digests.sha256Hex(step + ":" + idempotencyKey),
                path,
                query);
    }

    public Uni<Answer> get() {
        return call(HttpMethod.GET);
    }

    public Uni<Answer> post() {
        return call(HttpMethod.POST);
    }

    public Uni<Answer> delete() {
        return call(HttpMethod.DELETE);
    }

    public Uni<Answer> post(Object body) {
        return call(HttpMethod.POST, body);
    }

    public Uni<Answer> call(HttpMethod method) {
        return send(method, JSON, Buffer.buffer(0)).map(Answer::of);
    }

    public Uni<Answer> call(HttpMethod method, Object body) {
        return raw(method, body).map(Answer::of);
    }

    public Uni<Answer> upload(HttpMethod method, Input.File file) {
        // A type that cannot stand in a header, or that would be taken apart, says nothing about the bytes.
        boolean usable = file.mimeType().matches("[\\w.+-]+/[\\w.+-]+")
                && !file.mimeType().startsWith("multipart/");
        return send(method, usable ? file.mimeType() : "application/octet-stream", file.bytes())
                .map(Answer::of);
    }

    /** For a route that answers without the envelope. */
    public Uni<Peer.Reply> raw(HttpMethod method, Object body) {
        return send(method, JSON, method.equals(HttpMethod.GET) ? Buffer.buffer(0) : Buffer.buffer(Json.bytes(body)));
    }

    private Uni<Peer.Reply> send(HttpMethod method, String contentType, Buffer body) {
        MultiMap headers = Peer.headersOf(pass).add("Content-Type", contentType);
        if (idempotencyKey != null) {
            headers.add(Endpoint.IDEMPOTENCY_HEADER, idempotencyKey);
        }
        return service.send(method, uri(), headers, body);
    }

    String uri() {
        String uri = path + new Query(query.entrySet()).encoded();
        if (uri.length() > MAX_URI_BYTES) {
            throw ApiException.overLimit("parameters", MAX_URI_BYTES, "bytes once encoded");
        }
        return uri;
    }

    @Override
    public String toString() {
        return "NativeCall[" + path + "]";
    }
}
