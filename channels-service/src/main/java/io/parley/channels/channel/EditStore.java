package io.parley.channels.channel;

import io.parley.database.IdempotencyKey;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;

/** Remembers the idempotency keys of changes to channels, so that a late retry cannot undo what came after it. */
@ApplicationScoped
@WithSession
class EditStore implements PanacheRepositoryBase<EditRow, Long> {
    private static final Duration MEMORY = Duration.ofDays(1);

    /** Refuses a key that was used for a different change. */
    Uni<Boolean> wasMade(IdempotencyKey key) {
        return list("userId = ?1 and idempotencyKey = ?2", key.userId(), key.key())
                .invoke(earlier -> earlier.forEach(row -> key.requireSameRequestAs(row.requestDigest)))
                .map(earlier -> !earlier.isEmpty());
    }

    Uni<Void> remember(IdempotencyKey key) {
        return delete("createdAt < ?1", Instant.now().minus(MEMORY))
                .chain(() -> persistAndFlush(new EditRow(key)))
                .replaceWithVoid();
    }
}
