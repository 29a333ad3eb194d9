package io.parley.auth.account;

import io.parley.api.json.Json;
import io.parley.search.SearchDocument;
import io.parley.search.index.SearchTable;
import io.parley.text.RichText;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;

/** How stored accounts are indexed again. A deleted one has no terms, and keeps none. */
@Singleton
final class AccountIndex implements SearchTable {
    @Override
    public Layout layout() {
        return new Layout(
                "account",
                "search_terms",
                "cast(nullif(t.search_terms, '') as tsvector)",
                "handle, name, description",
                "");
    }

    @Override
    public SearchDocument documentOf(Row row) {
        return AccountSearch.documentOf(
                row.getString("handle"),
                row.getString("name"),
                Json.read(row.getString("description"), RichText.class));
    }
}
