package io.parley.auth.token;

import com.google.common.collect.Sets;
import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.auth.app.AppStore;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Whom an action acts as. */
@Singleton
public final class Delegations {

    private final Grants grants;
    private final AppStore apps;

    Delegations(Grants grants, AppStore apps) {
        this.grants = grants;
        this.apps = apps;
    }

    public Uni<Caller.User> callerFor(AuthApi.Delegation asked) {
        return grants.of(asked.clientId(), List.of(asked.userId()))
                .map(found -> found.stream().findFirst().orElseThrow(Delegations::withdrawn))
                .map(grant -> Sets.intersection(Scope.parse(grant.scopes), asked.scopes()))
                .chain(scopes -> apps.withClientId(asked.clientId())
                        .map(app -> new Caller.User(
                                "action:" + asked.userId(),
                                app.orElseThrow(Delegations::withdrawn).source(),
                                asked.userId(),
                                scopes)));
    }

    private static ApiException withdrawn() {
        return ErrorCode.NOT_AUTHORIZED.exception(AuthApi.Delegation.WITHDRAWN);
    }
}
