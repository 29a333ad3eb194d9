package io.parley.persistence.personal;

import io.parley.events.Event;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;

/** One kind of a deleted user's data, and how to erase a bounded batch of it. In its SQL, {@code $1} is the user's id. */
public sealed interface Purge {
    int BATCH = 200;

    /** A table and its {@code where}, which finds by an index what is still to be erased. */
    String leftovers();

    /** One statement, run in the user's lock. The rows that it returns become events. */
    record InSql(String leftovers, String statement, Function<Row, Optional<Event>> event) implements Purge {}

    /** For what a statement cannot do. It may use Hibernate, and takes its own lock. */
    record InCode(String leftovers, LongFunction<Uni<?>> batch) implements Purge {}

    static Purge deleting(String table, String condition) {
        return silently(table + " where " + condition, deleteBatch(table, condition));
    }

    static Purge silently(String leftovers, String statement) {
        return new InSql(leftovers, statement, row -> Optional.empty());
    }

    static String deleteBatch(String table, String condition) {
        return "delete from %1$s where ctid = any(array(select ctid from %1$s where %2$s limit %3$d))"
                .formatted(table, condition, BATCH);
    }
}
