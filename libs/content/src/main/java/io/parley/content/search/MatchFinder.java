package io.parley.content.search;

import static java.util.Objects.requireNonNullElse;

import io.parley.content.search.SearchSql.Statement;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.parley.search.SearchQuery;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds the ids of one search's first matches. Left to itself, PostgreSQL either reads the table in order, which is slow for
 * a rare word, or fetches every match from the index, which is slow for a common one. So this scans the nearest rows, which
 * serves a common word, and then probes the index for ever wider ranges until it has enough.
 */
final class MatchFinder {
    private static final int SCANNED_IN_CHANNELS = 400;
    private static final int SCANNED_IDS = 4_000;

    /** The index lists all of a prefix's matches for each probe, so scanning pays for longer. */
    private static final int PREFIX_FACTOR = 10;

    private static final int MAX_CANDIDATES = 2_000;
    private static final int GROWTH_PER_STEP = 8;
    private static final int FIRST_SEGMENTS = 3;
    private static final int MAX_LABELS = 400;

    // Unless the words are common, a probe by blocks covers at most one of this many parts of the table.
    // It is wide only if it should fill the page.
    private static final int WIDE_PARTS = 4;
    private static final int NARROW_PARTS = 32;

    private final Pool pool;
    private final SearchSql sql;
    private final IdRange range;
    private final int limit;
    private final List<Long> found = new ArrayList<>();
    private boolean isCommon;
    private int segments = FIRST_SEGMENTS;

    MatchFinder(Pool pool, SearchSql sql, IdRange range, int limit) {
        this.pool = pool;
        this.sql = sql;
        this.range = range.above(0);
        this.limit = limit;
    }

    Uni<List<Long>> ids() {
        if (sql.scope().isEmpty() || range.isEmpty()) {
            return Unis.just(List.of());
        }
        // Ranking wants so many matches that the planner no longer hopes to meet them early.
        return sql.request()
                .terms()
                .filter(terms -> sql.request().order() == SearchRequest.Order.ID)
                .map(this::matching)
                .orElseGet(() -> planned(sql.whole(range, limit)));
    }

    private Uni<List<Long>> matching(SearchQuery terms) {
        int factor = terms.hasPrefix() ? PREFIX_FACTOR : 1;
        int channels = sql.scope().fewChannels().map(List::size).orElse(1);
        return list(pool, sql.start(range, SCANNED_IN_CHANNELS * factor / channels), row -> row)
                .chain(start -> scanAndProbe(terms, start.get(0), SCANNED_IDS * factor))
                .replaceWith(found);
    }

    /** It stops at the row that was newest at the start, as a later one may be from a replica of another version. */
    private Uni<Void> scanAndProbe(SearchQuery terms, Row start, int scannedIds) {
        IdRange stored = range.below(start.getLong("newest_id") + 1);
        if (stored.isEmpty()) {
            return Unis.done();
        }
        long edge = sql.scope().fewChannels().isPresent()
                ? requireNonNullElse(start.getLong("edge"), stored.oldestFirst() ? stored.before() : stored.after())
                : stored.first() + (stored.oldestFirst() ? scannedIds : -scannedIds);
        return list(pool, sql.scan(terms, stored.until(edge), limit), MatchFinder::id)
                .invoke(found::addAll)
                .chain(() -> probeUntilFull(terms, start, stored.from(edge), 0));
    }

    private Uni<Void> probeUntilFull(SearchQuery terms, Row start, IdRange rest, int step) {
        if (found.size() == limit || rest.isEmpty()) {
            return Unis.done();
        }
        IndexProbe probe =
                withinSegments(IndexProbe.first(rest, start.getLong("pending_up_to"), step, maxWidth(start)));
        return addMatches(terms, probe)
                .chain(isAnswered -> isAnswered
                        ? probeUntilFull(terms, start, rest.beyond(probe.ids()), step + 1)
                        : probeUntilFull(terms, start, rest, step));
    }

    /** A probe of few channels that has no blocks takes a few segments, and each later one more. */
    private IndexProbe withinSegments(IndexProbe probe) {
        Optional<List<Long>> channels = sql.scope().fewChannels();
        if (channels.isEmpty()
                || !(probe instanceof IndexProbe.Current current)
                || current.blocks().isPresent()) {
            return probe;
        }
        IdRange ids = current.ids().firstBlocks(SearchScope.SEGMENT_BITS, segments);
        segments =
                Math.min(segments * GROWTH_PER_STEP, MAX_LABELS / channels.get().size());
        return new IndexProbe.Current(ids, Optional.empty());
    }

    private long maxWidth(Row start) {
        // Few channels' labels narrow a probe well enough, once the words have proved rare in them.
        if (!isCommon && sql.scope().fewChannels().isPresent() && (found.isEmpty() || segments > FIRST_SEGMENTS)) {
            return 0;
        }
        boolean isLikelyToFill = found.size() * GROWTH_PER_STEP >= limit;
        return isCommon ? Long.MAX_VALUE : start.getLong("newest_id") / (isLikelyToFill ? WIDE_PARTS : NARROW_PARTS);
    }

    /** Gives false if there were too many candidates. The words are then common, and the planner's statistics serve better. */
    private Uni<Boolean> addMatches(SearchQuery terms, IndexProbe probe) {
        int wanted = limit - found.size();
        if (isCommon) {
            return planned(sql.planned(terms, probe, wanted))
                    .invoke(found::addAll)
                    .replaceWith(true);
        }
        return list(pool, sql.probe(terms, probe, wanted, MAX_CANDIDATES), row -> row)
                .map(rows -> accept(rows.get(0)));
    }

    private boolean accept(Row answer) {
        isCommon = answer.getLong("candidates") == MAX_CANDIDATES;
        if (!isCommon) {
            found.addAll(List.of(requireNonNullElse(answer.getArrayOfLongs("ids"), new Long[0])));
        }
        return !isCommon;
    }

    /** With a plan for these very values. PostgreSQL may otherwise keep one that suited others. */
    private Uni<List<Long>> planned(Statement statement) {
        return Sql.inTransaction(
                pool,
                connection -> Sql.update(connection, "set local plan_cache_mode = force_custom_plan")
                        .chain(() -> list(connection, statement, MatchFinder::id)));
    }

    private static <T> Uni<List<T>> list(SqlClient client, Statement statement, Function<Row, T> read) {
        return Sql.list(client, statement.sql(), read, statement.parameters().toArray());
    }

    private static long id(Row row) {
        return row.getLong("id");
    }
}
