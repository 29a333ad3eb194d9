package io.parley.streaming.filter;

import io.parley.errors.ApiException;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;

@ApplicationScoped
class FilterStore implements PanacheRepositoryBase<FilterRow, Long> {
    private static final String OWNED = "clientId = ?1 and userId = ?2 and deleted = false";

    @WithSession
    Uni<List<FilterRow>> allOf(FilterOwner owner) {
        return list(OWNED + " order by id desc", owner.clientId(), owner.userId());
    }

    @WithSession
    Uni<FilterRow> oneOf(FilterOwner owner, long id) {
        return list(OWNED + " and id = ?3", owner.clientId(), owner.userId(), id)
                .map(rows -> ApiException.firstOrNotFound("filter", rows));
    }

    /** Deleted or not. */
    @WithSession
    Uni<List<FilterRow>> withIds(Collection<Long> ids) {
        return list("id in ?1", ids);
    }

    Uni<Long> countOf(FilterOwner owner) {
        return count(OWNED, owner.clientId(), owner.userId());
    }

    Uni<Boolean> existsInApp(String clientId, long id) {
        return count("clientId = ?1 and id = ?2 and deleted = false", clientId, id)
                .map(found -> found > 0);
    }
}
