package io.parley.search.index;

import io.parley.persistence.Columns;
import io.parley.persistence.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import java.util.List;

/** Reads the rows whose documents are of another version, and replaces those documents. */
final class OutdatedRows {
    /** @param rowVersion PostgreSQL's {@code xmin}, which any change of the row replaces */
    record Rewrite(long id, String rowVersion, String document) {
        static Rewrite of(Row row, String document) {
            return new Rewrite(row.getLong("id"), row.getString("row_version"), document);
        }
    }

    private static final Columns<Rewrite> REWRITE = new Columns<Rewrite>()
            .bigint("id", Rewrite::id)
            .text("row_version", Rewrite::rowVersion)
            .tsvector("document", Rewrite::document);

    private static final String READ = """
            select t.id, t.xmin::text as row_version, %s from %s t %s
            where t.id > $1 and t.id <= $2 and not %s @@ (select $3::text::tsquery)
            order by t.id desc limit $4""";

    /** It skips a row that was changed or deleted since it was read, and never waits for a writer. */
    private static final String WRITE = """
            with unchanged as (
                select t.id, given.document from %3$s join %1$s t on t.id = given.id
                where t.xmin::text = given.row_version for no key update of t skip locked)
            update %1$s t set %2$s = unchanged.document from unchanged where t.id = unchanged.id returning t.id""";

    private final Pool pool;
    private final String version;
    private final String read;
    private final String write;

    OutdatedRows(Pool pool, SearchTable.Layout table, String version) {
        this.pool = pool;
        this.version = version;
        this.read = READ.formatted(table.sources(), table.name(), table.joins(), table.document());
        this.write = WRITE.formatted(table.name(), table.column(), REWRITE.rows());
    }

    /** Newest first. */
    Uni<List<Row>> read(long after, long upTo, long limit) {
        return Sql.list(pool, read, row -> row, after, upTo, version, limit);
    }

    /** Gives whether all were written. */
    Uni<Boolean> write(List<Rewrite> rewrites) {
        return Sql.list(pool, write, row -> row, REWRITE.parametersOf(rewrites))
                .map(written -> written.size() == rewrites.size());
    }
}
