package io.parley.auth.app;

import io.parley.persistence.Queries;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
public class AppStore implements PanacheRepositoryBase<App, String> {
    @WithSession
    public Uni<Optional<App>> withClientId(String clientId) {
        return findById(clientId).map(Optional::ofNullable);
    }

    public Uni<List<String>> clientIdsOf(Collection<String> keycloakIds) {
        return Queries.list(
                String.class, "select client_id from app where keycloak_id = any(?1)", Queries.texts(keycloakIds));
    }

    public Uni<List<String>> clientIdsAfter(String clientId, int limit) {
        return Queries.list(
                String.class,
                "select client_id from app where client_id > ?1 and standing <> 'DELETED' order by client_id limit ?2",
                clientId,
                limit);
    }
}
