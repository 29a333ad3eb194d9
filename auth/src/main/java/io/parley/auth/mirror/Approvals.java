package io.parley.auth.mirror;

import io.parley.auth.KeycloakStatus;
import io.parley.auth.account.AccountStore;
import io.parley.auth.app.App;
import io.parley.auth.app.AppStore;
import io.parley.auth.keycloak.KeycloakJwt;
import io.parley.auth.token.Approval;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;

/** Finds the app and the user behind a Keycloak JWT, meeting them if they are new. */
@Singleton
public final class Approvals {
    private final AppStore apps;
    private final AccountStore accounts;
    private final AppMirror appMirror;
    private final AccountMirror accountMirror;

    Approvals(AppStore apps, AccountStore accounts, AppMirror appMirror, AccountMirror accountMirror) {
        this.apps = apps;
        this.accounts = accounts;
        this.appMirror = appMirror;
        this.accountMirror = accountMirror;
    }

    /** Does without Keycloak if both are known and active. For a JWT that is used as it is, and soon expires. */
    public Uni<Approval> recall(KeycloakJwt jwt) {
        return apps.withClientId(jwt.clientId())
                .map(found -> found.filter(app -> app.standing() == KeycloakStatus.ACTIVE))
                .chain(found -> found.map(app -> recall(jwt, app)).orElseGet(() -> Unis.just(Optional.empty())))
                .chain(known -> known.map(Unis::just).orElseGet(() -> confirm(jwt, jwt.issuedAt())));
    }

    /** Asks Keycloak about both. */
    public Uni<Approval> confirm(KeycloakJwt jwt, Instant at) {
        return appMirror
                .refresh(jwt.clientId())
                .map(found -> found.orElseThrow(() -> deleted("app")))
                .chain(registered -> registered.app().actsAs(jwt.subject())
                        ? Unis.just(Approval.ofApp(registered.app(), at))
                        : confirmUser(jwt, registered, at));
    }

    private Uni<Optional<Approval>> recall(KeycloakJwt jwt, App app) {
        if (app.actsAs(jwt.subject())) {
            return Unis.just(Optional.of(Approval.ofApp(app, jwt.issuedAt())));
        }
        return accounts.withSubject(jwt.subject())
                .map(found -> found.filter(user -> user.standing() == KeycloakStatus.ACTIVE)
                        .map(user -> Approval.ofUser(app, user, jwt.scopes(), false, jwt.issuedAt())));
    }

    private Uni<Approval> confirmUser(KeycloakJwt jwt, AppMirror.Registered registered, Instant at) {
        return accountMirror
                .refresh(jwt.subject())
                .map(found -> found.orElseThrow(() -> deleted("account")))
                .map(user -> Approval.ofUser(
                        registered.app(),
                        user,
                        jwt.scopes(),
                        registered.client().asksConsent(),
                        at));
    }

    private static ApiException deleted(String thing) {
        return ErrorCode.NOT_AUTHORIZED.exception("The " + thing + " has been deleted.");
    }
}
