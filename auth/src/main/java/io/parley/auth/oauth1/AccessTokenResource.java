package io.parley.auth.oauth1;

import io.parley.access.Scope;
import io.parley.auth.account.Account;
import io.parley.auth.account.AccountStore;
import io.parley.auth.keycloak.KeycloakTokens;
import io.parley.auth.mirror.Approvals;
import io.parley.auth.token.ApiTokenSecrets;
import io.parley.auth.token.Approval;
import io.parley.auth.token.Tokens;
import io.parley.clients.api.OAuth1Api;
import io.parley.clients.api.SignedRequest;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Serves {@link OAuth1Api#ACCESS_TOKEN}: for an approved request token, or by xAuth for a password. */
@Path("/internal/oauth1/access")
public class AccessTokenResource {
    private final OAuth1Store store;
    private final Consumers consumers;
    private final AccountStore accounts;
    private final Approvals approvals;
    private final KeycloakTokens keycloak;
    private final Tokens tokens;

    AccessTokenResource(
            OAuth1Store store,
            Consumers consumers,
            AccountStore accounts,
            Approvals approvals,
            KeycloakTokens keycloak,
            Tokens tokens) {
        this.store = store;
        this.consumers = consumers;
        this.accounts = accounts;
        this.approvals = approvals;
        this.keycloak = keycloak;
        this.tokens = tokens;
    }

    @POST
    public Uni<OAuth1Api.Access> exchange(SignedRequest request) {
        Signature signature = Signature.of(request, Instant.now());
        return request.parameter("x_auth_mode").isPresent() ? forPassword(signature) : forRequestToken(signature);
    }

    private Uni<OAuth1Api.Access> forPassword(Signature signature) {
        Map<String, String> login = Map.of(
                "username", signature.required("x_auth_username"),
                "password", signature.required("x_auth_password"),
                "scope", Scope.OF_CLASSIC_CLIENTS);
        Instant askedAt = Instant.now();
        return consumers
                .verify(signature, "")
                .chain(consumer -> keycloak.signIn(consumer.grant("password", login))
                        .chain(jwt -> approvals.confirm(jwt, askedAt))
                        .chain(approval -> issue(consumer, approval)));
    }

    /** A verifier is short enough to type, so a request token gets one try. */
    private Uni<OAuth1Api.Access> forRequestToken(Signature signature) {
        String token = signature.required("oauth_token");
        String verifier = signature.required("oauth_verifier");
        return store.request(token)
                .chain(request -> consumers.verify(signature, request.secret()))
                .chain(consumer -> store.takeRequest(token)
                        .chain(request -> approvalIn(request, consumer, verifier))
                        .chain(approval -> issue(consumer, approval)));
    }

    private Uni<Approval> approvalIn(OAuth1Store.Request request, Consumers.Consumer consumer, String verifier) {
        OAuth1Store.Consent consent = request.consent()
                .filter(given -> request.clientId().equals(consumer.key()) && given.isShownBy(verifier))
                .orElseThrow(
                        () -> Signature.rejection("'oauth_verifier' is not valid, so the sign-in must start again."));
        return accounts.withIds(List.of(consent.userId()))
                .map(found -> found.stream()
                        .findFirst()
                        .orElseThrow(() -> Signature.rejection("The account has been deleted.")))
                .map(user -> Approval.ofUser(
                        consumer.registered().app(), user, consent.scopes(), consent.byConsent(), consent.at()));
    }

    /** It is an API token whose own secret nobody learns, so it is listed and revoked as any other. */
    private Uni<OAuth1Api.Access> issue(Consumers.Consumer consumer, Approval approval) {
        OAuth1Api.Pair pair = new OAuth1Api.Pair(ApiTokenSecrets.random(), ApiTokenSecrets.random());
        Account user = approval.user().orElseThrow();
        return tokens.issue(approval)
                .map(issued -> new OAuth1Store.Signer(
                        issued.caller().tokenId(), new SigningSecrets(consumer.secret(), pair.secret())))
                .chain(signer -> store.saveSigner(pair.token(), signer))
                .replaceWith(new OAuth1Api.Access(pair, user.id(), user.handle()));
    }
}
