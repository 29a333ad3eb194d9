package io.parley.auth;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** This service's own settings. Those of {@code parley.keycloak} are apart. */
@Singleton
public final class AuthSettings {
    private final String publicUrl;
    private final boolean localTokens;

    AuthSettings(
            @ConfigProperty(name = "parley.public-url") String publicUrl,
            @ConfigProperty(name = "parley.local-tokens", defaultValue = "false") boolean localTokens) {
        this.publicUrl = Urls.withoutTrailingSlash(publicUrl);
        this.localTokens = localTokens;
    }

    /** Where clients reach the gateway. */
    public String publicUrl() {
        return publicUrl;
    }

    /** Whether whoever holds the service key may have tokens without signing in. */
    public boolean localTokens() {
        return localTokens;
    }
}
