package io.parley.views.dialect;

import io.parley.api.request.Query;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The APIs that are translated to the native one, each under its own root. */
public enum Dialect {
    PNUT,
    TWEET_MARKER,
    /** The Twitter-compatible API and AtomPub. */
    GNU_SOCIAL,
    ESME;

    /** It holds the token of one of ESME's sessions. */
    public static final String SESSION_COOKIE = "PARLEY_SESSION";

    /** In ESME, a POST with it stands for a PUT or a DELETE. */
    public static final String METHOD_PARAMETER = "_method";

    /** Set by {@code compat-service} on the reply that ends the caller's token. */
    public static final String REVOKED_HEADER = "X-Parley-Revoked";

    /** Set by the gateway when the body is a {@link SignedRequest} that it made. */
    public static final String SIGNED_HEADER = "X-Parley-Signed";

    /** Empty for a path of the native API, which has {@code /api/v1}. */
    public static Optional<Dialect> of(List<String> path) {
        return switch (path.isEmpty() ? "" : path.get(0)) {
            case "v0", "v1" -> Optional.of(PNUT);
            case "v2" -> Optional.of(TWEET_MARKER);
            case "api2" -> Optional.of(ESME);
            case "rsd.xml" -> Optional.of(GNU_SOCIAL);
            case "api" -> path.size() > 1 && path.get(1).equals("v1") ? Optional.empty() : Optional.of(GNU_SOCIAL);
            default -> Optional.empty();
        };
    }

    /** Whether a path of some dialect is a step in getting a token. */
    public static boolean isSignIn(List<String> path) {
        return path.size() > 1 && path.get(1).equals("oauth");
    }

    /** Whether even a GET changes something: a step of a sign-in spends a nonce or a code, and ESME's poll empties a queue. */
    public boolean hasSideEffect(List<String> path, Query query) {
        boolean emptiesQueue = this == ESME
                && path.get(path.size() - 1).matches("messages(\\.json|\\.xml)?")
                && query.text("history").isEmpty();
        return emptiesQueue || isSignIn(path);
    }

    public boolean takesBasicAndOAuth1() {
        return this == TWEET_MARKER || this == GNU_SOCIAL;
    }

    /** By the path's suffix, or else by an {@code Accept} that names JSON and no XML. */
    public static boolean asksEsmeForJson(String path, @Nullable String accept) {
        return path.endsWith(".json")
                || (!path.endsWith(".xml") && accept != null && accept.contains("json") && !accept.contains("xml"));
    }
}
