package io.parley.auth.internaltoken;

import io.parley.access.Caller;
import io.parley.auth.account.AccountStore;
import io.parley.auth.keycloak.KeycloakJwt;
import io.parley.auth.keycloak.KeycloakTokens;
import io.parley.auth.keycloak.Realm;
import io.parley.auth.token.Tokens;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.stream.Stream;

/** Checks the two kinds of secret that come by HTTP Basic. */
@Singleton
final class Passwords {
    private static final int MAX_LENGTH = 2_048;

    private final KeycloakTokens keycloak;
    private final Realm realm;
    private final Tokens tokens;
    private final AccountStore accounts;

    Passwords(KeycloakTokens keycloak, Realm realm, Tokens tokens, AccountStore accounts) {
        this.keycloak = keycloak;
        this.realm = realm;
        this.tokens = tokens;
        this.accounts = accounts;
    }

    Uni<KeycloakJwt> check(AuthApi.Login login) {
        if (login.username().length() + login.secret().length() > MAX_LENGTH) {
            throw wrong();
        }
        return keycloak.signIn(realm.passwordGrant(login));
    }

    Uni<Caller.Identified> holderOfToken(AuthApi.Login login) {
        return tokens.callerOf(login.secret())
                .call(caller -> accounts.withIds(caller.userId().stream().toList())
                        .map(found -> found.stream()
                                .filter(user -> Stream.of(user.handle(), user.login())
                                        .anyMatch(login.username()::equalsIgnoreCase))
                                .findFirst()
                                .orElseThrow(Passwords::wrong)));
    }

    private static ApiException wrong() {
        return ErrorCode.INVALID_TOKEN.exception("The name or the password is wrong.");
    }
}
