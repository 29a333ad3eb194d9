package io.parley.persistence;

import static java.util.stream.Collectors.joining;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Any number of items as the rows of one statement: an array for each column, which costs PostgreSQL least. */
public final class Columns<T> {
    private record Column<T>(String name, String cast, Function<List<T>, Object> values) {}

    private final List<Column<T>> columns = new ArrayList<>();

    public Columns<T> bigint(String name, Function<T, @Nullable Long> value) {
        return add(name, "bigint[]", Long[]::new, value);
    }

    public Columns<T> integer(String name, Function<T, @Nullable Integer> value) {
        return add(name, "integer[]", Integer[]::new, value);
    }

    public Columns<T> text(String name, Function<T, @Nullable String> value) {
        return add(name, "text[]", String[]::new, value);
    }

    public Columns<T> bool(String name, Function<T, Boolean> value) {
        return add(name, "boolean[]", Boolean[]::new, value);
    }

    public Columns<T> time(String name, Function<T, OffsetDateTime> value) {
        return add(name, "timestamptz[]", OffsetDateTime[]::new, value);
    }

    public Columns<T> tsvector(String name, Function<T, String> value) {
        return add(name, "text[]::tsvector[]", String[]::new, value);
    }

    /** Two columns: {@code idempotency_key} and {@code request_digest}. */
    public Columns<T> idempotencyKey(Function<T, Optional<IdempotencyKey>> key) {
        return text(
                        "idempotency_key",
                        item -> key.apply(item).map(IdempotencyKey::key).orElse(null))
                .text(
                        "request_digest",
                        item -> key.apply(item)
                                .map(IdempotencyKey::requestDigest)
                                .orElse(null));
    }

    /** The rows, for a {@code from} clause, in the order of the items. They take the parameters from {@code $1} on. */
    public String rows() {
        return IntStream.range(0, columns.size())
                .mapToObj(at -> Sql.hideSizeFromPlanner(
                        "$" + (at + 1) + "::" + columns.get(at).cast()))
                .collect(joining(", ", "unnest(", ") as given (" + names() + ")"));
    }

    public String insertInto(String table) {
        return "insert into " + table + " (" + names() + ") select * from " + rows();
    }

    public Object[] parametersOf(List<T> items) {
        return columns.stream().map(column -> column.values().apply(items)).toArray();
    }

    private String names() {
        return columns.stream().map(Column::name).collect(joining(", "));
    }

    private <V> Columns<T> add(
            String name, String cast, IntFunction<V[]> array, Function<T, ? extends @Nullable V> value) {
        columns.add(new Column<>(name, cast, items -> items.stream().map(value).toArray(array)));
        return this;
    }
}
