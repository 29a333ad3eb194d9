package io.parley.auth.keycloak;

/** An error with one of RFC 6749's codes. Like {@link ApiException} it is an answer, and has no stack trace. */
public final class OAuthRejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;
    private final String description;

    public OAuthRejection(String code, String description) {
        super(description, null, false, false);
        this.code = code;
        this.description = description;
    }

    public String code() {
        return code;
    }

    public String description() {
        return description;
    }
}
