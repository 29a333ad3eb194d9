package io.parley.auth.app;

import io.parley.access.Source;
import io.parley.auth.KeycloakStatus;
import io.parley.auth.keycloak.Realm;
import io.parley.auth.mirror.AppMirror;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Serves {@link AuthApi#APP}. */
@Path("/internal/apps")
public class InternalAppResource {
    private final AppStore apps;
    private final AppMirror mirror;

    InternalAppResource(AppStore apps, AppMirror mirror) {
        this.apps = apps;
        this.mirror = mirror;
    }

    @POST
    public Uni<Source> find(AuthApi.ClientId asked) {
        return apps.withClientId(asked.clientId())
                .chain(known -> known.isPresent()
                        ? Unis.just(known)
                        : mirror.refresh(asked.clientId()).map(found -> found.map(AppMirror.Registered::app)))
                .map(found -> found.filter(
                                app -> app.standing() == KeycloakStatus.ACTIVE && !Realm.isOwnClient(app.clientId()))
                        .orElseThrow(() -> ApiException.notFound("app"))
                        .source());
    }
}
