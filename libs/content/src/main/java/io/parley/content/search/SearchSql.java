package io.parley.content.search;

import io.parley.persistence.Sql;
import io.parley.search.SearchQuery;
import io.parley.views.paging.Window;
import java.util.Set;
import java.util.stream.Stream;

/** A search of a table of messages or posts, which is called {@code m}. */
public final class SearchSql {
    private static final String MATCHES = """
            select * from %s m
            where %s and not m.is_deleted and ($1 or not m.machine_only) and m.user_id <> all($2)
              and ($3::text is null or m.search @@ $3::text::tsquery)
              and ($4::bigint is null or m.user_id = $4)
              and ($5::bigint is null or m.reply_to = $5)
              and ($6::bigint is null or m.thread_id = $6)
              and ($7::text is null or m.client_id = $7)""";

    private static final String BY_ID = "select m.*, m.id as position from (%s) m";

    /** Ranks the newest matches only, so that a common word costs no more than a rare one. */
    private static final String BY_SCORE = """
            select m.*, %2$d + 1 - row_number() over (order by ts_rank(m.search, $3::text::tsquery) desc, m.id desc) as position
            from (%1$s order by m.id desc limit %2$d) m""";

    private static final String PAGE =
            "select * from (%s) m where m.position > $8 and m.position < $9 order by m.position %s limit $10";

    private SearchSql() {}

    /** The rows of one page, each with its {@code position}. The scope is a condition, whose parameters start at {@code $11}. */
    public static String page(String table, String scope, SearchRequest request) {
        String matches = MATCHES.formatted(table, scope);
        String placed = request.order() == SearchRequest.Order.ID
                ? BY_ID.formatted(matches)
                : BY_SCORE.formatted(matches, Window.TOP_RANK);
        return PAGE.formatted(placed, request.window().direction());
    }

    public static Object[] parameters(SearchRequest request, Set<Long> hiddenAuthors, Object... ofScope) {
        Window window = request.window();
        Stream<Object> own = Stream.of(
                request.filter().includeMachine(),
                Sql.ids(hiddenAuthors),
                request.terms().map(SearchQuery::toTsquery).orElse(null),
                request.creatorId().orElse(null),
                request.replyTo().orElse(null),
                request.threadId().orElse(null),
                request.clientId().orElse(null),
                window.after(),
                window.before(),
                (long) window.fetchLimit());
        return Stream.concat(own, Stream.of(ofScope)).toArray();
    }
}
