package io.parley.auth.token;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.auth.Standing;
import io.parley.errors.Problem;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * All that decides whether a token works.
 *
 * @param user absent for an app's own token
 */
record TokenState(
        String id,
        Source app,
        Standing appStanding,
        @Nullable Holder user,
        String scopes,
        @Nullable Instant expiresAt,
        boolean revoked) {
    record Holder(long id, Standing standing) {}

    /** Whom the token speaks for, as long as it may. */
    Caller.Identified caller() {
        requireActive("app", appStanding);
        if (user != null) {
            requireActive("account", user.standing());
        }
        if (revoked) {
            throw Token.revoked();
        }
        if (expiresAt != null && expiresAt.isBefore(Instant.now())) {
            throw Problem.TOKEN_EXPIRED.because("The access token has expired.");
        }
        return user == null ? new Caller.App(id, app) : new Caller.User(id, app, user.id(), Scope.parse(scopes));
    }

    private static void requireActive(String thing, Standing standing) {
        if (standing != Standing.ACTIVE) {
            throw Problem.NOT_AUTHORIZED.because(
                    "The " + thing + " has been " + standing.name().toLowerCase(Locale.ROOT) + ".");
        }
    }
}
