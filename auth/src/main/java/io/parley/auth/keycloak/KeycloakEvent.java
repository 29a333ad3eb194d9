package io.parley.auth.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An entry of Keycloak's event logs, and what it means to Parley, if anything. */
public record KeycloakEvent(String id, Instant time, Optional<Change> change) {
    private static final Pattern USER = Pattern.compile("users/([^/]+)");
    private static final Pattern CLIENT = Pattern.compile("clients/([^/]+)");
    private static final Pattern CONSENT = Pattern.compile("users/([^/]+)/consents/(.+)");

    public sealed interface Change {}

    public record UserChanged(String subject) implements Change {}

    public record ClientChanged(String keycloakId) implements Change {}

    public record ConsentWithdrawn(String subject, String clientId, Instant at) implements Change {}

    /** What an administrator did. */
    static KeycloakEvent ofAdmin(JsonNode event) {
        String path = event.path("resourcePath").asText("");
        return of(
                event,
                match(USER, path)
                        .<Change>map(user -> new UserChanged(user.group(1)))
                        .or(() -> match(CLIENT, path).map(client -> new ClientChanged(client.group(1))))
                        .or(() -> match(CONSENT, path)
                                .map(consent ->
                                        new ConsentWithdrawn(consent.group(1), consent.group(2), timeOf(event)))));
    }

    /** What a user did, or what befell them. */
    static KeycloakEvent ofUser(JsonNode event) {
        Optional<String> subject = Optional.ofNullable(event.path("userId").textValue());
        if (!event.path("type").asText().equals("REVOKE_GRANT")) {
            return of(event, subject.map(UserChanged::new));
        }
        // An app that revokes one of its own refresh tokens is logged in the same way, and has withdrawn nothing.
        Optional<String> revoked = Optional.ofNullable(
                        event.at("/details/revoked_client").textValue())
                .filter(clientId -> !clientId.equals(event.path("clientId").asText()));
        return of(event, subject.flatMap(user -> revoked.map(app -> new ConsentWithdrawn(user, app, timeOf(event)))));
    }

    private static KeycloakEvent of(JsonNode event, Optional<Change> change) {
        return new KeycloakEvent(event.path("id").asText(), timeOf(event), change);
    }

    private static Instant timeOf(JsonNode event) {
        return Instant.ofEpochMilli(event.path("time").asLong());
    }

    private static Optional<Matcher> match(Pattern pattern, String path) {
        return Optional.of(pattern.matcher(path)).filter(Matcher::matches);
    }
}
