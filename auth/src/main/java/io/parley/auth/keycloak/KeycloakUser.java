package io.parley.auth.keycloak;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * A user as Keycloak describes them.
 *
 * @param subject Keycloak's id
 * @param login Keycloak's username, which need not be fit for a handle
 */
public record KeycloakUser(String subject, String login, String fullName, boolean enabled) {
    static KeycloakUser read(JsonNode user) {
        return new KeycloakUser(
                user.path("id").asText(),
                user.path("username").asText(),
                (user.path("firstName").asText("") + " " + user.path("lastName").asText("")).strip(),
                user.path("enabled").asBoolean());
    }

    /** Keycloak keeps a user for each app that can have tokens of its own, and tells them apart only by name. */
    public boolean looksLikeServiceAccount() {
        return login.startsWith("service-account-");
    }
}
