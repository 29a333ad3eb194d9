package io.parley.content.search;

import io.parley.persistence.Sql;
import io.parley.views.paging.Page;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Searches messages or posts. */
@Singleton
public final class ContentSearch {
    /** Ranking takes the newest matches only, which bounds its cost. */
    private static final IdRange NEWEST_FIRST = new IdRange(0, Long.MAX_VALUE, false);

    private final Pool pool;

    ContentSearch(Pool pool) {
        this.pool = pool;
    }

    /**
     * A match may be deleted while the search runs, and is then on the page as its tombstone.
     *
     * @param select makes the query that {@code read} needs out of one for the rows, each with its {@code position}
     */
    public <T> Uni<Page<T>> page(
            SearchScope scope,
            SearchRequest request,
            Set<Long> hiddenAuthors,
            UnaryOperator<String> select,
            Function<Row, Page.Item<T>> read) {
        Window window = request.window();
        SearchSql sql = new SearchSql(scope, request, hiddenAuthors);
        MatchFinder finder = request.order() == SearchRequest.Order.SCORE
                ? new MatchFinder(pool, sql, NEWEST_FIRST, Window.TOP_RANK)
                : new MatchFinder(
                        pool,
                        sql,
                        new IdRange(window.after(), window.before(), window.oldestFirst()),
                        window.fetchLimit());
        return finder.ids()
                .map(sql::page)
                .chain(page -> Sql.list(
                        pool, select.apply(page.sql()), read, page.parameters().toArray()))
                .map(items -> window.select(items, Page.Item::paginationId).map(Page.Item::value));
    }
}
