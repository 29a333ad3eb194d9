package io.parley.auth.oauth1;

import io.parley.access.Caller;
import io.parley.auth.token.Tokens;
import io.parley.clients.api.SignedRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;

/** Identifies the caller of a request that is signed with an access token. */
@Singleton
public final class SignedCalls {
    private final OAuth1Store store;
    private final Consumers consumers;
    private final Tokens tokens;

    SignedCalls(OAuth1Store store, Consumers consumers, Tokens tokens) {
        this.store = store;
        this.consumers = consumers;
        this.tokens = tokens;
    }

    public Uni<Caller.Identified> callerOf(SignedRequest request) {
        Signature signature = Signature.of(request, Instant.now());
        return store.signer(signature.required("oauth_token"))
                .chain(signer -> tokens.recheck(signer.tokenId())
                        .map(Tokens.Working::caller)
                        .call(caller -> verify(signature, signer, caller)));
    }

    /** Keycloak is asked only when the stored secrets fail, since the app's may have been changed. */
    private Uni<Void> verify(Signature signature, OAuth1Store.Signer signer, Caller.Identified caller) {
        SigningSecrets stored = signer.secrets();
        if (!caller.source().clientId().equals(signature.consumerKey())) {
            throw Signature.wrong();
        }
        if (signature.isMadeWith(stored.consumer(), stored.token())) {
            return store.spendNonce(signature);
        }
        return consumers
                .verify(signature, stored.token())
                .map(consumer ->
                        new OAuth1Store.Signer(signer.tokenId(), new SigningSecrets(consumer.secret(), stored.token())))
                .chain(renewed -> store.saveSigner(signature.required("oauth_token"), renewed));
    }
}
