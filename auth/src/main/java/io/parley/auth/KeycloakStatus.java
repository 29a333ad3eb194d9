package io.parley.auth;

/** What Keycloak last said of a user or an app. */
public enum KeycloakStatus {
    ACTIVE,
    /** Its tokens are refused, and work again once it is enabled. */
    DISABLED,
    DELETED;

    public static KeycloakStatus of(boolean enabled) {
        return enabled ? ACTIVE : DISABLED;
    }
}
