package io.parley.auth.token;

import io.parley.persistence.Queries;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;

/** When each user last withdrew their consent to each app. */
@Singleton
final class WithdrawalStore {
    Uni<Integer> add(String subject, String clientId, Instant at) {
        return Queries.update("""
                insert into withdrawal values (?1, ?2, ?3) on conflict (subject, client_id)
                do update set withdrawn_at = greatest(withdrawal.withdrawn_at, excluded.withdrawn_at)
                """, subject, clientId, at);
    }

    Uni<Boolean> anySince(String subject, String clientId, Instant time) {
        return Queries.list(
                        Integer.class,
                        "select 1 from withdrawal where subject = ?1 and client_id = ?2 and withdrawn_at >= ?3",
                        subject,
                        clientId,
                        time)
                .map(found -> !found.isEmpty());
    }

    Uni<Integer> deleteBefore(Instant time) {
        return Queries.update("delete from withdrawal where withdrawn_at < ?1", time);
    }
}
