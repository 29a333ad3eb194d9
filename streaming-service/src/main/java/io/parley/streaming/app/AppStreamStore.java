package io.parley.streaming.app;

import io.parley.errors.ApiException;
import io.parley.persistence.Queries;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.quarkus.hibernate.reactive.panache.common.WithTransaction;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
class AppStreamStore implements PanacheRepositoryBase<AppStreamRow, Long> {
    @WithSession
    Uni<List<AppStreamRow>> allOf(String clientId) {
        return list("clientId = ?1 order by id desc", clientId);
    }

    @WithSession
    Uni<AppStreamRow> oneOf(String clientId, long id) {
        return list("clientId = ?1 and id = ?2", clientId, id)
                .map(rows -> ApiException.firstOrNotFound("stream", rows));
    }

    /** Does nothing once a later connection has taken the stream over. */
    @WithTransaction
    Uni<Void> savePosition(AppStream connected, long position) {
        return update(
                        "update AppStreamRow s set s.position = ?1 where s.id = ?2 and s.epoch = ?3",
                        position,
                        connected.id(),
                        connected.epoch())
                .replaceWithVoid();
    }

    @WithTransaction
    Uni<Void> deleteUnlessTakenOver(AppStream connected) {
        return delete("delete from AppStreamRow s where s.id = ?1 and s.epoch = ?2", connected.id(), connected.epoch())
                .replaceWithVoid();
    }

    @Scheduled(every = "10m", delayed = "1m")
    @WithTransaction
    Uni<Void> forgetDeletedFilters() {
        return Queries.update("""
                        delete from stream_filter
                        where deleted and not exists (select from app_stream where filter_id = stream_filter.id)
                        """).replaceWithVoid();
    }
}
