package io.parley.search.index;

import io.parley.runtime.Unis;
import io.parley.search.SearchDocument;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import java.util.List;

/** A service's searchable table, for the {@link Reindexer}. The service also gives it the trigger of {@code R__search_trigger.sql}. */
public interface SearchTable {
    /**
     * In this SQL the table is called {@code t}. Its GIN index is called {@code NAME_search}.
     *
     * @param column where a document is stored
     * @param document the stored document as a tsvector, which is null if the row is not searched
     * @param sources what {@link #documentOf} reads, beside {@code id}
     * @param joins the other tables that they come from
     */
    record Layout(String name, String column, String document, String sources, String joins) {}

    Layout layout();

    SearchDocument documentOf(Row row);

    /** Runs before these rows get their documents, and may run for them again. */
    default Uni<Void> beforeReindexing(List<Row> rows) {
        return Unis.done();
    }
}
