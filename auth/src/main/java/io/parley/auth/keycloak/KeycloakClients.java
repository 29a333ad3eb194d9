package io.parley.auth.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.auth.Urls;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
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

    private Uni<KeycloakClient> describe(JsonNode client) {
        if (!client.path("serviceAccountsEnabled").asBoolean()) {
            return Unis.just(KeycloakClient.read(client, null));
        }
        return admin.get("/clients/" + Urls.encode(client.path("id").asText()) + "/service-account-user")
                .map(user -> KeycloakClient.read(client, user.ok().path("id").asText()));
    }
}
