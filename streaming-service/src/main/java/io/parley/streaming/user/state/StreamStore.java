package io.parley.streaming.user.state;

import io.parley.access.Caller;
import io.parley.api.stream.Subscription;
import io.parley.events.StreamEvent;
import io.parley.persistence.Decision;
import io.parley.persistence.GroupCommit;
import io.parley.persistence.QueryBatcher;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.parley.streaming.user.state.StreamBatch.Changed;
import io.parley.text.Unicode;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/**
 * User streams in the database. Clients connect in crowds, so their changes share commits. Each change reaches the
 * replica with the socket through the journal.
 */
@Singleton
public class StreamStore {

    private record Change(long userId, String id, Function<StreamBatch, Changed> edit) {}

    private static final String ONE = "select * from user_stream where id = $1 and user_id = $2";

    /** Checkpoints take no user's lock. They lock rows in the same order. */
    private static final String LOCK = "select * from user_stream where id = any($1) order by id for update";

    private static final String OPEN =
            "select id, user_id, token_id from user_stream where user_id = any($1) and connected and seen_at > now() - interval '%d seconds'"
                    .formatted(Checkpoint.TRUSTED_FOR.toSeconds());

    private static final String SAVE = StreamRow.COLUMNS.insertInto("user_stream") + """
             on conflict (id) do update set token_id = excluded.token_id, options = excluded.options,
                subscriptions = excluded.subscriptions, epoch = excluded.epoch, connected = excluded.connected,
                seen_at = excluded.seen_at, received = excluded.received, sent = excluded.sent, scanned = excluded.scanned,
                received_lag = excluded.received_lag, sent_lag = excluded.sent_lag, scanned_lag = excluded.scanned_lag""";

    private static final String DROP_OLDEST_WAITING = """
            delete from user_stream where id = any(array(
                select old.id from unnest($1::bigint[]) as creator, lateral (
                    select id from user_stream where user_id = creator and not connected
                    order by seen_at desc offset $2) old))""";

    private final QueryBatcher batcher;
    private final GroupCommit<Change, Changed> commits;
    private final StreamLimits limits;

    StreamStore(Pool pool, QueryBatcher batcher, StreamLimits limits) {
        this.batcher = batcher;
        this.commits = new GroupCommit<>(pool, change -> WriteLock.ofUser(change.userId()), this::decide);
        this.limits = limits;
    }

    /** Another user's stream is as good as none. */
    public Uni<Optional<StoredStream>> of(Caller.User user, String id) {
        return batcher.list(ONE, StreamRow::read, storable(id), user.id())
                .map(found -> found.stream().findFirst().map(StreamRow::stream));
    }

    public Uni<StoredStream> create(Caller.User user, StreamOptions options, Cursor start) {
        String id = UUID.randomUUID().toString();
        return submit(user, id, batch -> batch.create(user, id, options, start)).map(Changed::stream);
    }

    public Uni<StoredStream> resume(Caller.User user, String id, StreamOptions options, Cursor start) {
        return submit(user, id, batch -> batch.resume(user, id, options, start)).map(Changed::stream);
    }

    public Uni<StreamEvent> subscribe(Caller.User user, String id, Subscription wanted) {
        return announce(user, id, batch -> batch.subscribe(user, id, wanted));
    }

    public Uni<StreamEvent> unsubscribe(Caller.User user, String id, String subscriptionId) {
        return announce(user, id, batch -> batch.unsubscribe(user, id, subscriptionId));
    }

    public Uni<StreamEvent> remove(Caller.User user, String id) {
        return announce(user, id, batch -> batch.remove(user, id));
    }

    private Uni<StreamEvent> announce(Caller.User user, String id, Function<StreamBatch, Changed> edit) {
        return submit(user, id, edit).map(changed -> changed.event().orElseThrow());
    }

    private Uni<Changed> submit(Caller.User user, String id, Function<StreamBatch, Changed> edit) {
        return commits.submit(user.id(), new Change(user.id(), storable(id), edit));
    }

    private Uni<List<Decision<Changed>>> decide(SqlTransaction transaction, List<Change> changes) {
        return read(transaction.sql(), changes).map(batch -> {
            List<Decision<Changed>> decisions =
                    Decision.each(changes, change -> accept(change.edit().apply(batch)));
            write(transaction, batch);
            return decisions;
        });
    }

    private Uni<StreamBatch> read(SqlClient sql, List<Change> changes) {
        Object ids = changes.stream().map(Change::id).toArray(String[]::new);
        Object users = Sql.ids(changes.stream().map(Change::userId).toList());
        return Unis.both(
                Sql.list(sql, LOCK, StreamRow::read, ids),
                Sql.list(
                        sql,
                        OPEN,
                        row -> new StreamBatch.Open(row.getString(0), row.getLong(1), row.getString(2)),
                        users),
                (rows, open) -> new StreamBatch(rows, open, limits, Instant.now()));
    }

    private void write(SqlTransaction transaction, StreamBatch batch) {
        transaction.writeAtCommit(SAVE, StreamRow.COLUMNS.parametersOf(batch.saved()));
        if (!batch.removed().isEmpty()) {
            Object ids = batch.removed().toArray(String[]::new);
            transaction.writeAtCommit("delete from user_stream where id = any($1)", ids);
        }
        if (!batch.creators().isEmpty()) {
            transaction.writeAtCommit(DROP_OLDEST_WAITING, Sql.ids(batch.creators()), (long) limits.perUser());
        }
    }

    private static Decision<Changed> accept(Changed changed) {
        return Decision.accept(changed, changed.event().stream().toList());
    }

    private static String storable(String id) {
        return Unicode.requireStorable("connection_id", id);
    }
}
