package io.parley.gateway.forward;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.access.Scope;
import io.parley.api.json.Json;
import io.parley.clients.ServiceClient;
import io.parley.clients.UploadAllowances;
import io.parley.clients.api.FilesApi;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds {@code limits} and {@code storage} to the user tokens that a reply describes. {@code auth} describes them, but
 * comes after {@code files} in the call order.
 */
@Singleton
final class TokenLimits {
    private record Described(Set<Scope> scopes, Owner user) {}

    private record Owner(long id) {}

    private record LimitsView(int following, @Nullable Integer maxFileSize) {}

    private record StorageView(BigInteger available, BigInteger used) {}

    private final UploadAllowances allowances;
    private final int maxFollows;

    TokenLimits(UploadAllowances allowances, Limits limits) {
        this.allowances = allowances;
        this.maxFollows = limits.followsPerUser();
    }

    Uni<ServiceClient.Reply> addTo(ServiceClient.Reply reply) {
        if (reply.status() != 200) {
            return Unis.just(reply);
        }
        JsonNode body = reply.as(JsonNode.class);
        // A sign-in's reply has no envelope.
        JsonNode data = body.has("data") ? body.get("data") : body.path("token");
        List<ObjectNode> tokens = (data.isArray() ? data.valueStream() : Stream.of(data))
                .filter(token -> token.has("user"))
                .map(ObjectNode.class::cast)
                .toList();
        if (tokens.isEmpty()) {
            return Unis.just(reply);
        }
        // A list is an app's, and a user's storage is not for the app's own token to read.
        return allowances
                .of(data.isArray() ? FilesApi.Uploader.ANYONE : uploaderOf(data))
                .invoke(allowance -> tokens.forEach(token -> describe(token, allowance)))
                .replaceWith(() -> new ServiceClient.Reply(200, reply.headers(), Buffer.buffer(Json.bytes(body))));
    }

    private static FilesApi.Uploader uploaderOf(JsonNode token) {
        Described described = Json.MAPPER.convertValue(token, Described.class);
        return new FilesApi.Uploader(described.user().id(), described.scopes());
    }

    private void describe(ObjectNode token, Optional<FilesApi.Allowance> allowance) {
        token.putPOJO(
                "limits",
                new LimitsView(
                        maxFollows,
                        allowance.map(FilesApi.Allowance::maxFileSize).orElse(null)));
        allowance
                .map(FilesApi.Allowance::storage)
                .ifPresent(storage -> token.putPOJO("storage", new StorageView(storage.available(), storage.used())));
    }
}
