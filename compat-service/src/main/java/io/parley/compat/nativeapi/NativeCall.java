package io.parley.compat.nativeapi;

import static java.util.stream.Collectors.joining;

import io.parley.api.json.Json;
import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.Query;
import io.parley.clients.ServiceClient;
import io.parley.compat.http.Input;
import io.parley.errors.ApiException;
import io.parley.runtime.Digests;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A route of the native API, with a query. A native rejection fails the call as it is. */
public record NativeCall(
        ServiceClient service,
        String internalToken,
        @Nullable String idempotencyKey,
        String path,
        Map<String, String> query) {
    private static final String JSON = "application/json";

    /** Just under what a service takes. A parameter that came in a body may be far longer. */
    private static final int MAX_URI_BYTES = 32_000;

    public NativeCall with(String name, Object value) {
        return with(Map.of(name, value.toString()));
    }

    public NativeCall with(Map<String, String> parameters) {
        Map<String, String> more = new LinkedHashMap<>(query);
        more.putAll(parameters);
        return new NativeCall(service, internalToken, idempotencyKey, path, more);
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
                internalToken,
                idempotencyKey == null ? null : Digests.sha256Hex(step + ":" + idempotencyKey),
                path,
                query);
    }

    public Uni<NativeReply> get() {
        return call(HttpMethod.GET);
    }

    public <T> Uni<List<T>> getList(Class<T> type) {
        return get().map(answer -> answer.list(type));
    }

    /** Makes no call for no ids. */
    public <T> Uni<List<T>> lookUp(Collection<Long> ids, Class<T> type) {
        return ids.isEmpty() ? Unis.just(List.of()) : withIds(ids).getList(type);
    }

    public Uni<NativeReply> post() {
        return call(HttpMethod.POST);
    }

    public Uni<NativeReply> delete() {
        return call(HttpMethod.DELETE);
    }

    public Uni<NativeReply> post(Object body) {
        return call(HttpMethod.POST, body);
    }

    public Uni<NativeReply> call(HttpMethod method) {
        return send(method, JSON, Buffer.buffer(0)).map(NativeReply::of);
    }

    public Uni<NativeReply> call(HttpMethod method, Object body) {
        return raw(method, body).map(NativeReply::of);
    }

    public Uni<NativeReply> upload(HttpMethod method, Input.File file) {
        // A type that cannot stand in a header, or that would be taken apart, says nothing about the bytes.
        boolean usable = file.mimeType().matches("[\\w.+-]+/[\\w.+-]+")
                && !file.mimeType().startsWith("multipart/");
        return send(method, usable ? file.mimeType() : "application/octet-stream", file.bytes())
                .map(NativeReply::of);
    }

    /** For a route that answers without the envelope. */
    public Uni<ServiceClient.Reply> raw(HttpMethod method, Object body) {
        return send(method, JSON, method.equals(HttpMethod.GET) ? Buffer.buffer(0) : Buffer.buffer(Json.bytes(body)));
    }

    private Uni<ServiceClient.Reply> send(HttpMethod method, String contentType, Buffer body) {
        MultiMap headers = ServiceClient.headersOf(internalToken).add("Content-Type", contentType);
        if (idempotencyKey != null) {
            headers.add(InternalEndpoint.IDEMPOTENCY_HEADER, idempotencyKey);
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
