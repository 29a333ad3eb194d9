package io.parley.auth.keycloak;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.api.json.Json;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class KeycloakEventTest {
    private static final KeycloakEvent.Change WITHDRAWN = new KeycloakEvent.ConsentWithdrawn("u", "app", Instant.EPOCH);

    @Test
    void anAdministratorsChangeIsKnownByItsPath() {
        assertThat(ofAdmin("users/u")).contains(new KeycloakEvent.UserChanged("u"));
        assertThat(ofAdmin("clients/c")).contains(new KeycloakEvent.ClientChanged("c"));
        assertThat(ofAdmin("users/u/consents/app")).contains(WITHDRAWN);
        assertThat(ofAdmin("users/u/reset-password")).isEmpty();
        assertThat(ofAdmin("groups/g")).isEmpty();
    }

    @Test
    void anAppThatRevokesItsOwnRefreshTokenWithdrawsNoConsent() {
        assertThat(revokedThrough("account-console")).contains(WITHDRAWN);
        assertThat(revokedThrough("app")).isEmpty();
    }

    private static Optional<KeycloakEvent.Change> ofAdmin(String path) {
        return KeycloakEvent.ofAdmin(Json.MAPPER.createObjectNode().put("resourcePath", path))
                .change();
    }

    private static Optional<KeycloakEvent.Change> revokedThrough(String clientId) {
        ObjectNode event = Json.MAPPER
                .createObjectNode()
                .put("type", "REVOKE_GRANT")
                .put("userId", "u")
                .put("clientId", clientId);
        event.putObject("details").put("revoked_client", "app");
        return KeycloakEvent.ofUser(event).change();
    }
}
