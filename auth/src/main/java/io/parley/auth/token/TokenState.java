package io.parley.auth.token;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.auth.KeycloakStatus;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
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

    /** The token's caller, while it is valid. */
    Caller.Identified caller() {
        rejection().ifPresent(rejection -> {
            throw rejection;
        });
        return user == null ? new Caller.App(id, app) : new Caller.User(id, app, user.id(), Scope.parse(scopes));
    }

    /** Why the token does not work. */
    Optional<ApiException> rejection() {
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
                ? Optional.of(ErrorCode.TOKEN_EXPIRED.exception("The access token has expired."))
                : Optional.empty();
    }

    private static ApiException inactive(String thing, KeycloakStatus standing) {
        return ErrorCode.NOT_AUTHORIZED.exception(
                "The " + thing + " has been " + standing.name().toLowerCase(Locale.ROOT) + ".");
    }
}
