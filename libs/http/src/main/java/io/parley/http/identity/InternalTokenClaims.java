package io.parley.http.identity;

/** The claims of an internal token: the short-lived JWT that {@code auth} signs, and the only token that a service accepts. */
public final class InternalTokenClaims {
    public static final String ISSUER = "parley-auth";
    public static final String AUDIENCE = "parley-services";

    /** Absent, with all that follow, for an anonymous caller. */
    public static final String TOKEN_ID = "token_id";

    public static final String CLIENT_ID = "client_id";
    public static final String CLIENT_NAME = "client_name";
    public static final String CLIENT_LINK = "client_link";

    /** Digits. Absent, with the scope, for an app token. */
    public static final String USER_ID = "user_id";

    public static final String SCOPE = "scope";

    private InternalTokenClaims() {}
}
