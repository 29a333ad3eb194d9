package io.parley.auth.keycloak;

import io.parley.access.Scope;
import io.parley.auth.Urls;
import io.parley.clients.api.AuthApi;
import io.smallrye.config.ConfigMapping;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where the Keycloak realm is, and how this service signs in to it. */
@Singleton
public final class Realm {
    /** This service's own client, which is no app. */
    public static final String OWN_CLIENT_ID = "parley-auth";

    /** The app that a password by HTTP Basic signs in to. It has this service's secret. */
    private static final String BASIC_CLIENT_ID = AuthApi.Login.CLIENT_ID;

    private static final String OPENID = "/protocol/openid-connect/";

    @ConfigMapping(prefix = "parley.keycloak")
    public interface Config {
        /** The realm as this service reaches it, such as {@code http://keycloak:8080/realms/parley}. */
        String url();

        /** The realm as browsers reach it, where that differs. */
        Optional<String> publicUrl();

        String clientSecret();

        /** What a JWT must name in {@code aud}, in a realm that also serves other systems. */
        Optional<String> audience();
    }

    private final String url;
    private final String publicUrl;
    private final String adminUrl;
    private final String clientSecret;
    private final Audiences audiences;

    Realm(Config config) {
        url = Urls.withoutTrailingSlash(config.url());
        publicUrl = config.publicUrl().map(Urls::withoutTrailingSlash).orElse(url);
        clientSecret = config.clientSecret();
        audiences = config.audience().map(Audiences::only).orElse(Audiences.DEFAULT);
        int realms = url.lastIndexOf("/realms/");
        if (realms < 0) {
            throw new IllegalArgumentException("PARLEY_KEYCLOAK_URL must end in /realms/NAME, but is " + url);
        }
        adminUrl = url.substring(0, realms) + "/admin" + url.substring(realms);
    }

    public static boolean isOwnClient(String clientId) {
        return clientId.equals(OWN_CLIENT_ID) || clientId.equals(BASIC_CLIENT_ID);
    }

    public Map<String, String> passwordGrant(AuthApi.Login login) {
        return Map.of(
                "grant_type",
                "password",
                "client_id",
                BASIC_CLIENT_ID,
                "client_secret",
                clientSecret,
                "username",
                login.username(),
                "password",
                login.secret(),
                "scope",
                Scope.OF_CLASSIC_CLIENTS);
    }

    public String signInPage(Map<String, String> parameters) {
        return publicUrl + OPENID + "auth?" + Urls.encode(parameters);
    }

    public String signOutPage(Map<String, String> parameters) {
        return publicUrl + OPENID + "logout?" + Urls.encode(parameters);
    }

    /** A Keycloak with no fixed hostname names itself by whichever address it was called at. */
    List<String> issuers() {
        return List.of(publicUrl, url);
    }

    Audiences audiences() {
        return audiences;
    }

    String tokenEndpoint() {
        return url + OPENID + "token";
    }

    String keysEndpoint() {
        return url + OPENID + "certs";
    }

    String admin(String path) {
        return adminUrl + path;
    }

    Map<String, String> ownCredentials() {
        return Map.of("grant_type", "client_credentials", "client_id", OWN_CLIENT_ID, "client_secret", clientSecret);
    }
}
