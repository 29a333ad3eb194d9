package io.parley.clients.api;

import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.Repeat;
import org.jspecify.annotations.Nullable;

/** The steps of OAuth 1.0a's flow, which {@code auth} takes for {@code compat-service}. */
public final class OAuth1Api {
    /** Where Keycloak sends the browser back to. An app lists it among its redirect URIs. */
    public static final String CALLBACK_PATH = "/api/oauth/callback";

    public static final InternalEndpoint<SignedRequest, Pair> REQUEST_TOKEN =
            new InternalEndpoint<>("/internal/oauth1/request", SignedRequest.class, Pair.class, Repeat.NEVER);

    public static final InternalEndpoint<RequestToken, Onward> AUTHORIZE =
            new InternalEndpoint<>("/internal/oauth1/authorize", RequestToken.class, Onward.class, Repeat.SAFE);

    public static final InternalEndpoint<Return, Onward> APPROVE =
            new InternalEndpoint<>("/internal/oauth1/approve", Return.class, Onward.class, Repeat.NEVER);

    public static final InternalEndpoint<SignedRequest, Access> ACCESS_TOKEN =
            new InternalEndpoint<>("/internal/oauth1/access", SignedRequest.class, Access.class, Repeat.NEVER);

    private OAuth1Api() {}

    public record Pair(String token, String secret) {
        @Override
        public String toString() {
            return "Pair[hidden]";
        }
    }

    public record RequestToken(String token) {}

    /** With no code, the user said no. */
    public record Return(String token, @Nullable String code) {}

    /** Where the browser goes next. For an app that has no address, there is only the verifier to show. */
    public record Onward(@Nullable String url, @Nullable String verifier) {}

    public record Access(Pair pair, long userId, String username) {}
}
