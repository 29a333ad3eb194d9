package io.parley.auth.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.auth.Urls;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An app as Keycloak describes it.
 *
 * @param id Keycloak's own, which differs when an app is deleted and registered again
 * @param serviceSubject the subject of the app's own tokens, if it may have any
 */
public record KeycloakClient(
        String id,
        String clientId,
        String name,
        Optional<String> homePage,
        boolean enabled,
        boolean isPublic,
        boolean asksConsent,
        List<String> redirectUris,
        @Nullable String serviceSubject) {

    static KeycloakClient read(JsonNode client, @Nullable String serviceSubject) {
        String clientId = client.path("clientId").asText();
        String name = client.path("name").asText("");
        String root = client.path("rootUrl").asText("");
        String home = absolute(root, client.path("baseUrl").asText(""));
        return new KeycloakClient(
                client.path("id").asText(),
                clientId,
                // Keycloak's built-in clients are named by keys into its translations.
                name.isBlank() || name.startsWith("${") ? clientId : name,
                Optional.of(home).filter(url -> url.startsWith("https://") || url.startsWith("http://")),
                client.path("enabled").asBoolean(),
                client.path("publicClient").asBoolean(),
                client.path("consentRequired").asBoolean(),
                client.path("redirectUris")
                        .valueStream()
                        .map(uri -> absolute(root, uri.asText()))
                        .toList(),
                serviceSubject);
    }

    private static String absolute(String root, String url) {
        return url.isEmpty() || url.startsWith("/") ? Urls.withoutTrailingSlash(root) + url : url;
    }
}
