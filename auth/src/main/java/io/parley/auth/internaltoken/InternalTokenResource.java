package io.parley.auth.internaltoken;

import io.parley.access.Caller;
import io.parley.auth.keycloak.KeycloakJwt;
import io.parley.auth.keycloak.KeycloakTokens;
import io.parley.auth.mirror.Approvals;
import io.parley.auth.oauth1.SignedCalls;
import io.parley.auth.token.ApiTokenSecrets;
import io.parley.auth.token.Delegations;
import io.parley.auth.token.Tokens;
import io.parley.clients.api.AuthApi;
import io.parley.clients.api.SignedRequest;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;

/** Serves {@link AuthApi#INTERNAL_TOKEN} and {@link AuthApi#SIGN_IN}. */
@Path("/internal/passes")
public class InternalTokenResource {
    private final Tokens tokens;
    private final KeycloakTokens keycloak;
    private final Approvals approvals;
    private final InternalTokenSigner signer;

    private final Passwords passwords;
    private final SignedCalls signedCalls;
    private final Delegations delegations;

    InternalTokenResource(
            Tokens tokens,
            KeycloakTokens keycloak,
            Approvals approvals,
            InternalTokenSigner signer,
            Passwords passwords,
            SignedCalls signedCalls,
            Delegations delegations) {
        this.delegations = delegations;
        this.passwords = passwords;
        this.signedCalls = signedCalls;
        this.tokens = tokens;
        this.keycloak = keycloak;
        this.approvals = approvals;
        this.signer = signer;
    }

    @POST
    public Uni<AuthApi.InternalToken> trade(AuthApi.Credential credential) {
        SignedRequest signed = credential.signed();
        if (signed != null) {
            return signedCalls.callerOf(signed).map(signer::sign);
        }
        AuthApi.Login login = credential.login();
        if (login != null) {
            return ApiTokenSecrets.isApiToken(login.secret())
                    ? passwords.holderOfToken(login).map(signer::sign)
                    : passwords.check(login).chain(this::internalTokenFor);
        }
        String token = credential.bearerToken();
        if (token == null) {
            return Unis.just(signer.anonymous());
        }
        return ApiTokenSecrets.isApiToken(token)
                ? tokens.callerOf(token).map(signer::sign)
                : keycloak.verify(token).chain(this::internalTokenFor);
    }

    @POST
    @Path("renew")
    public Uni<AuthApi.Renewal> renew(AuthApi.TokenId token) {
        return tokens.recheck(token.tokenId())
                .map(working -> new AuthApi.Renewal(
                        signer.sign(working.caller()).jwt(),
                        working.caller().source().clientId(),
                        working.expiresAt()));
    }

    @POST
    @Path("extend")
    public Uni<AuthApi.InternalTokens> extend(AuthApi.TokenIds asked) {
        return tokens.workingAmong(asked.tokenIds())
                .map(working -> new AuthApi.InternalTokens(working.stream()
                        .filter(token -> token.expiresAt() == null)
                        .flatMap(token -> signer.alreadySigned(token.caller()).stream())
                        .toList()));
    }

    @POST
    @Path("working")
    public Uni<AuthApi.WorkingTokens> working(AuthApi.TokenIds asked) {
        return tokens.workingAmong(asked.tokenIds())
                .map(working -> new AuthApi.WorkingTokens(working.stream()
                        .map(token -> new AuthApi.WorkingToken(token.caller().tokenId(), token.expiresAt()))
                        .toList()));
    }

    @POST
    @Path("delegate")
    public Uni<AuthApi.InternalToken> delegate(AuthApi.Delegation asked) {
        return delegations.callerFor(asked).map(signer::sign);
    }

    private Uni<AuthApi.InternalToken> internalTokenFor(KeycloakJwt jwt) {
        return tokens.callerOf(jwt)
                .chain(known -> known.map(Unis::just).orElseGet(() -> admit(jwt)))
                .map(caller -> signer.sign(caller, Duration.between(Instant.now(), jwt.expiresAt())));
    }

    private Uni<Caller.Identified> admit(KeycloakJwt jwt) {
        return approvals.recall(jwt).chain(approval -> tokens.admit(jwt, approval));
    }
}
