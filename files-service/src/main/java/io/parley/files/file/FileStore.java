package io.parley.files.file;

import io.parley.api.request.Query;
import io.parley.clients.api.FilesApi;
import io.parley.errors.ApiException;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.Queries;
import io.parley.persistence.Sql;
import io.parley.views.paging.Page;
import io.parley.views.paging.Window;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
public class FileStore implements PanacheRepositoryBase<FileRow, Long> {
    private static final String PAGE = """
            select * from file
            where user_id = ?1 and id > ?2 and id < ?3 and (?5 or blobs <> '{}') and (?6 or is_public)
              and (cardinality(cast(?7 as text[])) = 0 or type = any(cast(?7 as text[])))
            order by id %s limit ?4""";

    record Usage(long files, long bytes) {
        FilesApi.Storage against(long quota) {
            return new FilesApi.Storage(
                    BigInteger.valueOf(bytes),
                    BigInteger.valueOf(Math.max(0, quota - bytes)),
                    BigInteger.valueOf(quota));
        }
    }

    record Filter(boolean includeIncomplete, boolean includePrivate, List<String> types) {
        static final Filter ALL = new Filter(true, true, List.of());

        static Filter of(Query query) {
            return new Filter(
                    query.flag("include_incomplete", true),
                    query.flag("include_private", true),
                    query.list("file_types"));
        }
    }

    public Uni<OwnedFile> get(long id) {
        return row(id).map(FileRow::toFile);
    }

    Uni<FileRow> row(long id) {
        return rows(List.of(id)).map(found -> ApiException.firstOrNotFound("file", found));
    }

    Uni<List<OwnedFile>> withIds(Collection<Long> ids) {
        return rows(ids).map(found -> found.stream().map(FileRow::toFile).toList());
    }

    Uni<Page<OwnedFile>> page(long userId, Window window, Filter filter) {
        return Queries.list(
                        FileRow.class,
                        PAGE.formatted(window.direction()),
                        userId,
                        window.after(),
                        window.before(),
                        window.fetchLimit(),
                        filter.includeIncomplete(),
                        filter.includePrivate(),
                        Queries.texts(filter.types()))
                .map(found -> window.page(found, row -> row.id).map(FileRow::toFile));
    }

    Uni<Optional<FileRow>> madeWith(IdempotencyKey key) {
        return Queries.list(
                        FileRow.class,
                        "select * from file where user_id = ?1 and idempotency_key = ?2",
                        key.userId(),
                        key.key())
                .map(found -> found.stream().findFirst())
                .invoke(found -> found.ifPresent(row -> key.requireSameRequestAs(row.requestDigest)));
    }

    /** Summed when it is asked for, so it cannot drift. */
    Uni<Usage> usageOf(long userId) {
        return Queries.list(
                        Object[].class,
                        "select count(*), coalesce(sum(total_size), 0) from file where user_id = ?1",
                        userId)
                .map(rows -> new Usage((Long) rows.get(0)[0], (Long) rows.get(0)[1]));
    }

    private Uni<List<FileRow>> rows(Collection<Long> ids) {
        return Queries.list(FileRow.class, "select * from file where id = any(?1) order by id desc", Sql.ids(ids));
    }
}
