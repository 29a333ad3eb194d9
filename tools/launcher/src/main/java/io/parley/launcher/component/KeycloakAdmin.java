package io.parley.launcher.component;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import io.parley.launcher.files.Secrets;
import io.parley.launcher.files.Settings;
import io.parley.launcher.http.Http;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.List;

/** Makes local users and apps through Keycloak's admin API. */
public final class KeycloakAdmin {
    public static final String DEFAULT_APP = "parley-cli";
    public static final String USERNAME = "admin";
    static final String REALM = "parley";

    /** An import is one transaction, and each user in it costs more than the one before. */
    private static final int USERS_PER_IMPORT = 25;

    record App(
            String clientId,
            String name,
            String secret,
            boolean publicClient,
            boolean standardFlowEnabled,
            boolean directAccessGrantsEnabled,
            boolean serviceAccountsEnabled,
            List<String> redirectUris) {
        /** Confidential, with all three grants. Keycloak lets a loopback redirect name any port. */
        static App local(String clientId, String secret) {
            var loopback = List.of("http://127.0.0.1/*", "http://localhost/*", "http://[::1]/*");
            return new App(clientId, clientId, secret, false, true, true, true, loopback);
        }
    }

    record User(
            String username,
            boolean enabled,
            long createdTimestamp,
            List<PasswordHash> credentials,
            List<String> realmRoles) {
        /** An import, unlike a sign-up, grants no role by itself. */
        static User local(String username, PasswordHash password) {
            long now = Instant.now().toEpochMilli();
            return new User(username, true, now, List.of(password), List.of("default-roles-" + REALM));
        }
    }

    record PartialImport(String ifResourceExists, List<User> users) {}

    private final String serverUrl;
    private final String adminUrl;
    private final Secrets secrets;
    private String accessToken = "";
    private Instant renewAt = Instant.MIN;

    public KeycloakAdmin(Settings settings, Secrets secrets) {
        this.serverUrl = settings.url(Components.KEYCLOAK.name());
        this.adminUrl = serverUrl + "/admin/realms/" + REALM;
        this.secrets = secrets;
    }

    public void createMissingApp(String clientId) throws IOException, InterruptedException {
        if (call(Http.get(adminUrl + "/clients?clientId=" + URLEncoder.encode(clientId, UTF_8)))
                .isEmpty()) {
            call(Http.postJson(adminUrl + "/clients", App.local(clientId, secrets.get(Secrets.Name.LOCAL_APP_SECRET))));
        }
    }

    public void createMissingUsers(List<String> usernames) throws IOException, InterruptedException {
        var password = PasswordHash.of(secrets.get(Secrets.Name.LOCAL_USER_PASSWORD));
        List<User> users = usernames.stream()
                .distinct()
                .map(username -> User.local(username, password))
                .toList();
        for (List<User> batch : Lists.partition(users, USERS_PER_IMPORT)) {
            call(Http.postJson(adminUrl + "/partialImport", new PartialImport("SKIP", batch)));
        }
    }

    private JsonNode call(HttpRequest.Builder request) throws InterruptedException {
        if (Instant.now().isAfter(renewAt)) {
            signIn();
        }
        return Http.send(request.header("Authorization", "Bearer " + accessToken))
                .orThrow();
    }

    private void signIn() throws InterruptedException {
        String form = "grant_type=password&client_id=admin-cli&username=%s&password=%s"
                .formatted(USERNAME, URLEncoder.encode(secrets.get(Secrets.Name.KEYCLOAK_ADMIN_PASSWORD), UTF_8));
        JsonNode grant = Http.send(Http.postForm(serverUrl + "/realms/master/protocol/openid-connect/token", form))
                .orThrow();
        accessToken = grant.path("access_token").asText();
        renewAt = Instant.now().plusSeconds(grant.path("expires_in").asLong() / 2);
    }
}
