package io.parley.auth.admin;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.auth.account.AccountStore;
import io.parley.auth.app.AppStore;
import io.parley.auth.keycloak.KeycloakUsers;
import io.parley.auth.mirror.AccountMirror;
import io.parley.auth.token.Approval;
import io.parley.auth.token.Tokens;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.text.Unicode;
import io.parley.text.Usernames;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a holder of the role {@code integration-admin} may do: make users, and tokens for them. */
@Singleton
final class Provisioning {

    private static final int MAX_LENGTH = 256;
    private static final Set<Scope> SCOPES = Scope.parse(Scope.OF_CLASSIC_CLIENTS);

    record NewUser(@Nullable String username, @Nullable String password) {
        @Override
        public String toString() {
            return "NewUser[hidden]";
        }
    }

    record NewToken(@Nullable String description) {}

    private final Admins admins;
    private final KeycloakUsers keycloak;
    private final AccountStore accounts;
    private final AccountMirror mirror;
    private final AppStore apps;
    private final Tokens tokens;

    Provisioning(
            Admins admins,
            KeycloakUsers keycloak,
            AccountStore accounts,
            AccountMirror mirror,
            AppStore apps,
            Tokens tokens) {
        this.admins = admins;
        this.keycloak = keycloak;
        this.accounts = accounts;
        this.mirror = mirror;
        this.apps = apps;
        this.tokens = tokens;
    }

    /** The token must have every scope that it could hand out. */
    Uni<Caller.User> admin(Caller caller) {
        SCOPES.forEach(caller::requireUser);
        return admins.includes(caller.requireUser()).map(held -> {
            if (!held) {
                throw ErrorCode.FORBIDDEN.exception("This call needs the role " + Admins.ROLE + ".");
            }
            return caller.requireUser();
        });
    }

    /** Gives the id of the user, who is left as they are if the name is taken. */
    Uni<Long> createUser(NewUser request) {
        String login = Usernames.fold(ApiException.required("username", request.username()));
        if (!Usernames.isValid(login)) {
            throw ApiException.invalid(
                    "username", "must be 1 to " + Usernames.MAX_LENGTH + " letters, digits and underscores");
        }
        return keycloak.create(login, checked("password", request.password()))
                .chain(() -> mirror.refreshNamed(Set.of(login)))
                .map(found -> Optional.ofNullable(found.get(login))
                        .orElseThrow(() -> ApiException.notFound("user"))
                        .id());
    }

    /** It is for the administrator's own app. */
    Uni<Tokens.Described> issueToken(Caller.User admin, long userId, NewToken request) {
        String description = checked("description", request.description());
        return accounts.required(userId)
                .chain(user -> apps.withClientId(admin.source().clientId())
                        .map(app -> Approval.ofUser(app.orElseThrow(), user, SCOPES, false, Instant.now()))
                        .chain(approval -> tokens.issueDescribed(approval, description)));
    }

    private static String checked(String field, @Nullable String text) {
        if (text == null || text.isBlank() || Unicode.length(text) > MAX_LENGTH) {
            throw ApiException.invalid(field, "must be 1 to " + MAX_LENGTH + " characters");
        }
        return text;
    }
}
