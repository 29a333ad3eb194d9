package io.parley.streaming.user.state;

import com.google.common.collect.Lists;
import io.parley.persistence.Columns;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;

/** What the replica with a stream's socket writes. It changes nothing of a stream that another has taken over. */
@Singleton
public class CheckpointStore {

    private static final Columns<Checkpoint> COLUMNS = StreamRow.withProgress(
                    new Columns<Checkpoint>().text("id", Checkpoint::id), Checkpoint::progress)
            .integer("epoch", Checkpoint::epoch)
            .bool("connected", Checkpoint::connected);

    /** The count runs once, first, and locks the rows in the order that {@link StreamStore} does. */
    private static final String OWN_ROWS = """
            (select count(*) from (select from user_stream where id = any($1) order by id for update) locked) > 0
            and s.id = given.id and s.epoch = given.epoch""";

    private static final String RECORD = """
            update user_stream s
            set connected = given.connected, seen_at = now(),
                received = given.received, sent = given.sent, scanned = given.scanned,
                received_lag = given.received_lag, sent_lag = given.sent_lag, scanned_lag = given.scanned_lag
            from %s where %s and s.connected""".formatted(COLUMNS.rows(), OWN_ROWS);

    private static final String DISCARD =
            "delete from user_stream s using %s where %s".formatted(COLUMNS.rows(), OWN_ROWS);

    /** Expired streams stay a while, so that a late client can be told why it cannot resume. */
    private static final String DROP_LONG_EXPIRED =
            """
            delete from user_stream where id = any(array(
                select id from user_stream where seen_at < now() - interval '%d seconds' for update skip locked))""".formatted(StoredStream.RESUMABLE_FOR.multipliedBy(6).toSeconds());

    private static final int ROWS_PER_STATEMENT = 250;

    private final Pool pool;

    CheckpointStore(Pool pool) {
        this.pool = pool;
    }

    public Uni<Void> record(List<Checkpoint> checkpoints) {
        return inParts(RECORD, checkpoints);
    }

    /** For streams that cannot be resumed. */
    public Uni<Void> discard(List<Checkpoint> last) {
        return inParts(DISCARD, last);
    }

    public Uni<Void> dropLongExpired() {
        return Sql.update(pool, DROP_LONG_EXPIRED);
    }

    private Uni<Void> inParts(String sql, List<Checkpoint> checkpoints) {
        return Unis.inOrder(
                Lists.partition(checkpoints, ROWS_PER_STATEMENT),
                part -> Sql.update(pool, sql, COLUMNS.parametersOf(part)));
    }
}
