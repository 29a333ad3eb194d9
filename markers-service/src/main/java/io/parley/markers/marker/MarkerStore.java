package io.parley.markers.marker;

import io.parley.database.Queries;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
class MarkerStore implements PanacheRepositoryBase<MarkerRow, MarkerRow.Key> {
    @WithSession
    Uni<List<MarkerRow>> named(long userId, List<String> names) {
        // As one array, so that the statement is the same for any number of names.
        return Queries.list(
                MarkerRow.class,
                "select * from marker where user_id = ?1 and name = any(?2)",
                userId,
                Queries.texts(names));
    }

    Uni<Long> countOf(long userId) {
        return count("userId", userId);
    }
}
