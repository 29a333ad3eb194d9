package io.parley.messages.send;

import io.parley.api.message.Message;
import io.parley.messages.access.AccessStore;
import io.parley.messages.message.MessageRow;
import io.parley.messages.message.MessageStore;
import io.parley.persistence.Decision;
import io.parley.persistence.GroupCommit;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.IdempotencyResults;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Stores a batch of sends in one transaction: loads their channels, parents and idempotency keys, validates, and
 * inserts.
 */
@Singleton
class SendStore {
    /** The inner select hides the count from the planner, which would otherwise plan anew for each. */
    private static final String FRESH_IDS =
            "select nextval('message_id') from generate_series(1, (select $1::int)) order by 1";

    private static final String BY_KEYS = "select m.idempotency_key, m.request_digest, " + MessageRow.COLUMNS + """
            from unnest($1::bigint[], $2::text[]) as asked (user_id, key)
            join message m on m.user_id = asked.user_id and m.idempotency_key = asked.key""";

    private final Pool pool;
    private final AccessStore access;
    private final MessageStore messages;
    private final GroupCommit<SendCommand, SendResult> commits;

    SendStore(Pool pool, AccessStore access, MessageStore messages) {
        this.pool = pool;
        this.access = access;
        this.messages = messages;
        this.commits = new GroupCommit<>(pool, send -> WriteLock.WHOLE_DATABASE, this::storeAll);
    }

    Uni<SendResult> store(SendCommand send) {
        return commits.submit(send.author().id(), send);
    }

    /** Refuses what {@link #store} would refuse now, and writes nothing. */
    Uni<Void> dryRun(SendCommand send) {
        return load(pool, List.of(send), Unis.just(List.of(Long.MAX_VALUE)))
                .invoke(validator -> validator.decide(List.of(send)).forEach(Decision::answerOrThrow))
                .replaceWithVoid();
    }

    Uni<Void> checkNoKeyConflict(Optional<IdempotencyKey> key) {
        return loadByIdempotencyKeys(pool, Stream.of(key))
                .invoke(earlier -> key.ifPresent(earlier::requireNoConflict))
                .replaceWithVoid();
    }

    private Uni<List<Decision<SendResult>>> storeAll(SqlTransaction transaction, List<SendCommand> sends) {
        return load(transaction.sql(), sends, allocateIds(transaction.sql(), sends.size()))
                .map(validator -> {
                    List<Decision<SendResult>> decisions = validator.decide(sends);
                    MessageInserts.insert(transaction, validator.added());
                    return decisions;
                });
    }

    private static Uni<List<Long>> allocateIds(SqlClient sql, int count) {
        return Sql.list(sql, FRESH_IDS, row -> row.getLong(0), count);
    }

    private Uni<SendValidator> load(SqlClient sql, List<SendCommand> sends, Uni<List<Long>> ids) {
        return Uni.combine()
                .all()
                .unis(
                        access.forWriters(
                                sql,
                                sends.stream().map(SendCommand::authorInChannel).toList()),
                        messages.byIds(
                                sql,
                                sends.stream()
                                        .map(SendCommand::replyTo)
                                        .filter(Objects::nonNull)
                                        .toList()),
                        loadByIdempotencyKeys(sql, sends.stream().map(SendCommand::key)),
                        ids)
                .with(SendValidator::new);
    }

    private static Uni<IdempotencyResults<Message>> loadByIdempotencyKeys(
            SqlClient sql, Stream<Optional<IdempotencyKey>> keys) {
        return IdempotencyResults.load(sql, BY_KEYS, MessageRow::read, keys);
    }
}
