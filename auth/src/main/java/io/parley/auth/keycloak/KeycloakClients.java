package io.parley.auth.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.auth.Concurrently;
import io.parley.auth.Urls;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

@Singleton
public final class KeycloakClients {
    private static final int MAX_CLIENT_ID_LENGTH = 255;

    private final AdminSession admin;

    KeycloakClients(AdminSession admin) {
        this.admin = admin;
    }

    public Uni<Optional<KeycloakClient>> find(String clientId) {
        // Asked for a blank id, Keycloak lists every client.
        if (clientId.isBlank() || clientId.length() > MAX_CLIENT_ID_LENGTH) {
            return Unis.just(Optional.empty());
        }
        return admin.list("/clients?clientId=" + Urls.encode(clientId), client -> client)
                .chain(found -> found.isEmpty()
                        ? Unis.just(Optional.empty())
                        : describe(found.get(0)).map(Optional::of));
    }

    public Uni<Optional<String>> secretOf(KeycloakClient client) {
        return admin.get("/clients/" + Urls.encode(client.id()) + "/client-secret")
                .map(reply -> Optional.ofNullable(reply.ok().path("value").textValue())
                        // A Keycloak that hides secrets from this role shows stars, which anybody could sign with.
                        .filter(secret -> !secret.matches("\\**")));
    }

    /** Takes Keycloak's own ids, and leaves out those that it no longer has. */
    public Uni<List<String>> clientIdsOf(Collection<String> keycloakIds) {
        return Concurrently.sideBySide(
                keycloakIds,
                id -> admin.get("/clients/" + Urls.encode(id))
                        .map(reply -> reply.status() == 404
                                ? List.of()
                                : List.of(reply.ok().path("clientId").asText())));
    }

    public Uni<List<String>> clientIdsFrom(int first, int size) {
        return admin.list(
                "/clients?first=" + first + "&max=" + size,
                client -> client.path("clientId").asText());
    }

    private Uni<KeycloakClient> describe(JsonNode client) {
        if (!client.path("serviceAccountsEnabled").asBoolean()) {
            return Unis.just(KeycloakClient.read(client, null));
        }
        return admin.get("/clients/" + Urls.encode(client.path("id").asText()) + "/service-account-user")
                .map(user -> KeycloakClient.read(client, user.ok().path("id").asText()));
    }
}
