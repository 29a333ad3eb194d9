package io.parley.auth.token;

import io.parley.access.Scope;
import io.parley.auth.account.Account;
import io.parley.auth.app.App;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * What a token is issued for.
 *
 * @param user absent for the app's own token
 * @param byConsent whether it rests on a consent that Keycloak keeps
 * @param at when Keycloak agreed: a consent withdrawn since then ends it
 */
public record Approval(App app, Optional<Account> user, Set<Scope> scopes, boolean byConsent, Instant at) {
    public static Approval ofApp(App app, Instant at) {
        return new Approval(app, Optional.empty(), Set.of(), false, at);
    }

    public static Approval ofUser(App app, Account user, Set<Scope> scopes, boolean byConsent, Instant at) {
        Set<Scope> granted = EnumSet.of(Scope.BASIC);
        granted.addAll(scopes);
        return new Approval(app, Optional.of(user), granted, byConsent, at);
    }
}
