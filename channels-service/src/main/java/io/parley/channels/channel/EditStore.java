package io.parley.channels.channel;

import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.Optional;

/** Remembers the idempotency keys of changes to channels and groups for a day, so that a late retry cannot undo what came after it. */
public final class EditStore {
    private static final String FIND = "select request_digest from edit where user_id = $1 and idempotency_key = $2";

    private static final String REMEMBER = """
            with forgotten as (delete from edit where created_at < now() - interval '1 day')
            insert into edit (user_id, idempotency_key, request_digest, created_at) values ($1, $2, $3, now())""";

    private EditStore() {}

    /** Refuses a key that was used for a different change. */
    public static Uni<Boolean> wasMade(SqlClient sql, Optional<IdempotencyKey> key) {
        return key.map(sent -> wasMade(sql, sent)).orElseGet(() -> Unis.just(false));
    }

    public static void remember(SqlTransaction transaction, Optional<IdempotencyKey> key) {
        key.ifPresent(spent -> transaction.writeAtCommit(REMEMBER, spent.userId(), spent.key(), spent.requestDigest()));
    }

    private static Uni<Boolean> wasMade(SqlClient sql, IdempotencyKey key) {
        return Sql.list(sql, FIND, row -> row.getString(0), key.userId(), key.key())
                .invoke(earlier -> earlier.forEach(key::requireSameRequestAs))
                .map(earlier -> !earlier.isEmpty());
    }
}
