package io.parley.content.search;

import static java.util.stream.Collectors.joining;

import io.parley.persistence.Sql;
import io.parley.search.SearchQuery;
import io.parley.search.TextAnalyzer;
import io.parley.views.paging.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The statements of one search. The table is called {@code m}. */
record SearchSql(SearchScope scope, SearchRequest request, Set<Long> hiddenAuthors) {
    record Statement(String sql, List<Object> parameters) {
        private static Statement of(Function<Parameters, String> sql) {
            Parameters parameters = new Parameters(new ArrayList<>());
            return new Statement(sql.apply(parameters), parameters.values());
        }
    }

    private record Parameters(List<Object> values) {
        String add(Object value, String type) {
            values.add(value);
            return "$" + values.size() + "::" + type;
        }

        String number(long value) {
            return add(value, "bigint");
        }

        String tsquery(String query) {
            return add(query, "text::tsquery");
        }
    }

    private static final long WIDE_RANGE = 1 << 21;

    private static final String INDEXED_CHANNELS = "m.channel_id = any(%s)";

    /** In a plan that is kept, {@code any} would go through the whole list for each row. */
    private static final String HASHED_CHANNELS = "(m.channel_id in (select unnest(%s))) is true";

    private static final String START = """
            select (select coalesce(max(id), 0) from %s) as newest_id,
                   case when version = %s then pending_up_to else %d end as pending_up_to, %s as edge
            from search_index""";

    /** Equality with an array keeps the channel in the order, and so binds the query to the index on it. */
    private static final String CHANNEL_ROWS = """
            select * from %1$s m where m.channel_id = any(array[c.id]) and %2$s order by m.channel_id %3$s, m.id %3$s""";

    private static final String EDGE = """
            (select m.id from unnest(%s) c (id) cross join lateral (%s offset %s limit 1) m order by m.id %s limit 1)""";

    /** The offset keeps the planner from using the conditions to choose another index. */
    private static final String SCAN = "select m.id from (%s offset 0) m where %s limit %s";

    /** Nothing but the GIN index helps with the inner query, and the planner does not see its limit. */
    private static final String PROBE = """
            with candidate as materialized (select m.id, %s and %s as is_match from %s m where %s)
            select count(*) as candidates, (array_agg(id order by id %s) filter (where is_match))[1:%s] as ids
            from (select * from candidate limit %s) candidate""";

    private static final String BY_SCORE = """
            select * from (
                select m.*, %1$d + 1 - row_number() over (order by ts_rank(m.search, (select %2$s)) desc, m.id desc) as position
                from %3$s m where %4$s) m
            where m.position > %5$s and m.position < %6$s order by m.position %7$s limit %8$s""";

    /** With few channels, the edge is the first id that lies deeper than this in any of them. */
    Statement start(IdRange range, int depth) {
        return Statement.of(p -> START.formatted(
                scope.table(),
                p.tsquery(TextAnalyzer.configured().version()),
                Long.MAX_VALUE,
                scope.fewChannels()
                        .map(ids -> EDGE.formatted(
                                hidden(ids, p), channelRows(range, p), p.number(depth), range.direction()))
                        .orElse("null::bigint")));
    }

    /** Reads the rows in order, until it has enough matches. */
    Statement scan(SearchQuery terms, IdRange range, int limit) {
        return Statement.of(p -> {
            String matches = "m.search @@ (select %s) and %s"
                    .formatted(p.tsquery(terms.toTsquery()), filters(HASHED_CHANNELS, p));
            String count = p.number(limit);
            String inOrder = "select m.id from %s m order by m.id %s limit %s";
            String source = scope.fewChannels()
                    .map(ids -> "unnest(%s) c (id) cross join lateral (%s)"
                            .formatted(hidden(ids, p), SCAN.formatted(channelRows(range, p), matches, count)))
                    .orElseGet(() -> "(" + SCAN.formatted(tableRows(range, p), matches, count) + ")");
            return inOrder.formatted(source, range.direction(), count);
        });
    }

    /**
     * Its ids are whole only if it counts fewer candidates than their limit. Its last condition is always true: one condition
     * alone looks so costly that PostgreSQL would compile the query and start workers for it.
     */
    Statement probe(SearchQuery terms, IndexProbe probe, int limit, int maxCandidates) {
        return Statement.of(p -> PROBE.formatted(
                within(probe.ids(), p),
                filters(HASHED_CHANNELS, p),
                scope.table(),
                Stream.concat(indexConditions(terms, probe), Stream.of(SearchQuery.EVERYTHING.toTsquery()))
                        .map(query -> "m.search @@ (select " + p.tsquery(query) + ")")
                        .collect(joining(" and ")),
                probe.ids().direction(),
                p.add(limit, "integer"),
                p.number(maxCandidates)));
    }

    /**
     * Lets the planner combine any indexes. Of current rows it may not read in order, since it would do so in the hope of
     * early matches, and read the whole range for a word that was common only long ago.
     */
    Statement planned(SearchQuery terms, IndexProbe probe, int limit) {
        String order = probe instanceof IndexProbe.Current ? "m.id + 0" : "m.id";
        return matches(indexConditions(terms, probe), probe.ids(), order, limit);
    }

    /** The whole search, as the planner sees fit. */
    Statement whole(IdRange range, int limit) {
        return matches(request.terms().map(SearchQuery::toTsquery).stream(), range, "m.id", limit);
    }

    /** The rows of the page, each with its {@code position}. */
    Statement page(List<Long> ids) {
        Window window = request.window();
        return Statement.of(p -> {
            String found = "m.id = any(" + hidden(ids, p) + "::bigint[])";
            return request.order() == SearchRequest.Order.ID
                    ? "select m.*, m.id as position from %s m where %s".formatted(scope.table(), found)
                    : BY_SCORE.formatted(
                            Window.TOP_RANK,
                            p.tsquery(request.terms().orElseThrow().toTsqueryForCurrentRows()),
                            scope.table(),
                            found,
                            p.number(window.after()),
                            p.number(window.before()),
                            window.direction(),
                            p.number(window.fetchLimit()));
        });
    }

    private Statement matches(Stream<String> tsqueries, IdRange range, String order, int limit) {
        return Statement.of(p -> "select m.id from %s m where %s%s and %s order by %s %s limit %s"
                .formatted(
                        scope.table(),
                        tsqueries
                                .map(query -> "m.search @@ " + p.tsquery(query) + " and ")
                                .collect(joining()),
                        within(range, p),
                        filters(INDEXED_CHANNELS, p),
                        order,
                        range.direction(),
                        p.number(limit)));
    }

    /** They stay apart, because GIN then skips ahead in each by the others. It does so in order, so the longest list is last. */
    private Stream<String> indexConditions(SearchQuery terms, IndexProbe probe) {
        if (!(probe instanceof IndexProbe.Current current)) {
            return Stream.of(terms.toTsquery());
        }
        Stream<SearchQuery> channels = scope.channelLabels(probe.ids()).stream();
        Stream<SearchQuery> blocks = current.blocks().stream();
        Stream<SearchQuery> places = probe.ids().before() - probe.ids().after() > WIDE_RANGE
                ? Stream.concat(channels, blocks)
                : Stream.concat(blocks, channels);
        return Stream.concat(Stream.of(terms), places).map(SearchQuery::toTsqueryForCurrentRows);
    }

    private String filters(String inChannels, Parameters p) {
        List<String> all = new ArrayList<>(List.of(scope.condition(), "not m.is_deleted"));
        all.add("(%s or not m.machine_only)".formatted(p.add(request.filter().includeMachine(), "boolean")));
        all.add("m.user_id <> all(%s)".formatted(p.add(Sql.ids(hiddenAuthors), "bigint[]")));
        scope.channelIds().ifPresent(ids -> all.add(inChannels.formatted(p.add(Sql.ids(ids), "bigint[]"))));
        request.creatorId().ifPresent(id -> all.add("m.user_id = " + p.number(id)));
        request.replyTo().ifPresent(id -> all.add("m.reply_to = " + p.number(id)));
        request.threadId().ifPresent(id -> all.add("m.thread_id = " + p.number(id)));
        request.clientId().ifPresent(id -> all.add("m.client_id = " + p.add(id, "text")));
        return String.join(" and ", all);
    }

    private String channelRows(IdRange range, Parameters p) {
        return CHANNEL_ROWS.formatted(scope.table(), within(range, p), range.direction());
    }

    private String tableRows(IdRange range, Parameters p) {
        return "select * from %s m where %s order by m.id %s"
                .formatted(scope.table(), within(range, p), range.direction());
    }

    private static String within(IdRange range, Parameters p) {
        return "m.id > %s and m.id < %s".formatted(p.number(range.after()), p.number(range.before()));
    }

    private static String hidden(List<Long> ids, Parameters p) {
        return Sql.hideSizeFromPlanner(p.add(Sql.ids(ids), "bigint[]"));
    }
}
