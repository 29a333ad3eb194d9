package io.parley.auth.token;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.auth.KeycloakStatus;
import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that decides whether a token works.
 *
 * @param user absent for an app's own token
 */
record TokenState(
        String id,
        Source app,
        KeycloakStatus appStanding,
        @Nullable Holder user,
        String scopes,
        @Nullable Instant expiresAt,
        boolean revoked) {
    record Holder(long id, KeycloakStatus standing) {}

    /** Whom the token speaks for, as long as it may. */
    Caller.Identified caller() {
        refusal().ifPresent(refusal -> {
            throw refusal;
        });
        return user == null ? new Caller.App(id, app) : new Caller.User(id, app, user.id(), Scope.parse(scopes));
    }

    /** Why the token does not work. */
    Optional<ApiException> refusal() {
        if (appStanding != KeycloakStatus.ACTIVE) {
            return Optional.of(inactive("app", appStanding));
        }
        if (user != null && user.standing() != KeycloakStatus.ACTIVE) {
            return Optional.of(inactive("account", user.standing()));
        }
        if (revoked) {
            return Optional.of(Token.revoked());
        }
        return expiresAt != null && expiresAt.isBefore(Instant.now())
                ? Optional.of(Problem.TOKEN_EXPIRED.because("The access token has expired."))
                : Optional.empty();
    }

    private static ApiException inactive(String thing, KeycloakStatus standing) {
        return Problem.NOT_AUTHORIZED.because(
                "The " + thing + " has been " + standing.name().toLowerCase(Locale.ROOT) + ".");
    }
}
