package io.parley.auth.token;

import io.parley.auth.keycloak.KeycloakJwt;
import io.parley.runtime.Digests;
import java.security.SecureRandom;
import java.util.HexFormat;

/** API tokens as their holders have them. Each has 256 random bits, so a plain hash is safe to store. */
public final class ApiTokenSecrets {
    /** Tells an API token from a JWT, and lets a secret scanner find one. */
    private static final String PREFIX = "parley_";

    private static final SecureRandom RANDOM = new SecureRandom();

    private ApiTokenSecrets() {}

    public static boolean isApiToken(String credential) {
        return credential.startsWith(PREFIX);
    }

    static String newApiToken() {
        return PREFIX + random();
    }

    public static String random() {
        byte[] bits = new byte[32];
        RANDOM.nextBytes(bits);
        return HexFormat.of().formatHex(bits);
    }

    static String hash(String apiToken) {
        return Digests.sha256Hex(apiToken);
    }

    /** By id, because one JWT can be spelled in several ways that all verify. */
    static String hash(KeycloakJwt jwt) {
        return Digests.sha256Hex("jwt:" + jwt.id());
    }
}
