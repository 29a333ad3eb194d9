package io.parley.testing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;

/** Fills a table up to a limit in one statement, where the API would take minutes. */
public record Rows(Database database, String table) {
    public Rows(String service, String table) {
        this(new Database(service), table);
    }

    /** Copies the one row that the condition selects, with SQL in terms of {@code n} for the columns that must differ. */
    public void copy(String condition, int times, Map<String, String> changes) {
        List<String> columns = database.column("""
                select column_name from information_schema.columns
                where table_schema = 'public' and table_name = ? and is_generated = 'NEVER' and is_identity = 'NO'""", table);
        String values = columns.stream()
                .map(column -> changes.getOrDefault(column, column))
                .collect(joining(", "));
        database.execute("insert into %s (%s) select %s from %s, generate_series(1, %d) n where %s"
                .formatted(table, String.join(", ", columns), values, table, times, condition));
    }

    public void delete(String condition) {
        database.execute("delete from " + table + " where " + condition);
    }
}
