package io.parley.auth.pass;

import io.parley.access.Caller;
import io.parley.api.internal.AuthApi;
import io.parley.auth.keycloak.KeycloakJwt;
import io.parley.auth.keycloak.KeycloakTokens;
import io.parley.auth.mirror.Approvals;
import io.parley.auth.token.Secrets;
import io.parley.auth.token.Tokens;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;

/** Serves {@link AuthApi#PASSES}. */
@Path("/internal/passes")
public class PassResource {
    private final Tokens tokens;
    private final KeycloakTokens keycloak;
    private final Approvals approvals;
    private final PassSigner signer;

    PassResource(Tokens tokens, KeycloakTokens keycloak, Approvals approvals, PassSigner signer) {
        this.tokens = tokens;
        this.keycloak = keycloak;
        this.approvals = approvals;
        this.signer = signer;
    }

    @POST
    public Uni<AuthApi.Pass> trade(AuthApi.Credential credential) {
        String token = credential.bearerToken();
        if (token == null) {
            return Unis.just(signer.anonymous());
        }
        return Secrets.isApiToken(token)
                ? tokens.callerOf(token).map(signer::sign)
                : keycloak.verify(token).chain(this::passFor);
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

    private Uni<AuthApi.Pass> passFor(KeycloakJwt jwt) {
        return tokens.callerOf(jwt)
                .chain(known -> known.map(Unis::just).orElseGet(() -> admit(jwt)))
                .map(caller -> signer.sign(caller, Duration.between(Instant.now(), jwt.expiresAt())));
    }

    private Uni<Caller.Identified> admit(KeycloakJwt jwt) {
        return approvals.recall(jwt).chain(approval -> tokens.admit(jwt, approval));
    }
}
