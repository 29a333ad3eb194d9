package io.parley.auth.mirror;

import io.parley.auth.keycloak.KeycloakEvents;
import io.parley.persistence.Queries;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;

/** How far each feed has been read, by any replica. */
@Singleton
final class CursorStore {
    Uni<Instant> of(KeycloakEvents.Feed feed) {
        return Queries.list(Instant.class, "select read_up_to from feed_cursor where feed = ?1", feed.name())
                .map(found -> found.stream().findFirst().orElse(Instant.EPOCH));
    }

    Uni<Integer> advance(KeycloakEvents.Feed feed, Instant to) {
        return Queries.updateAlone("""
                insert into feed_cursor values (?1, ?2) on conflict (feed)
                do update set read_up_to = greatest(feed_cursor.read_up_to, excluded.read_up_to)
                """, feed.name(), to);
    }
}
