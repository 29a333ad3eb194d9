package io.parley.files.storage;

import static java.util.stream.Collectors.toMap;

import io.parley.api.file.Rendition;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.persistence.Queries;
import io.parley.persistence.Sql;
import io.parley.persistence.personal.Purge;
import io.parley.runtime.Unis;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.file.FileSystem;
import io.vertx.core.file.OpenOptions;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Keeps the blobs in step with the database. A blob is noted as loose before it is written, stops being so in the
 * transaction that makes a row name it, and is loose again from the one that deletes the row. So a crash strands none.
 */
@Singleton
public class Storage {
    private static final Logger LOG = Logger.getLogger(Storage.class);

    /** Far longer than writing a blob can take. */
    private static final String NOTE = "insert into loose_blob select unnest($1::text[]), now() + interval '6 hours'";

    private static final String HASTEN = "update loose_blob set due_at = now() where key = any($1)";
    private static final String DUE = "select key from loose_blob where due_at <= now() order by due_at limit 200";

    /** A rendition whose bytes are in the spool. */
    public record Staged(Path path, Rendition rendition) {}

    private final BlobStore store;
    private final FileSystem files;
    private final Pool pool;

    Storage(Vertx vertx, StorageSettings settings, Pool pool) {
        this.store = settings.s3()
                .<BlobStore>map(s3 -> new BucketStore(vertx, s3))
                .orElseGet(() -> new FolderStore(vertx, settings.folder().toAbsolutePath()));
        this.files = vertx.fileSystem();
        this.pool = pool;
    }

    /** The statement that deletes a batch of a deleted user's rows from a table with blobs. */
    public static Purge purgeOf(String table) {
        String statement = """
                with gone as (%s returning blobs)
                insert into loose_blob select value ->> 'key', now() from gone, json_each(blobs::json)""";
        return Purge.silently(
                table + " where user_id = $1", statement.formatted(Purge.deleteBatch(table, "user_id = $1")));
    }

    /** Within the transaction that makes a row name them. */
    public static Uni<?> keep(Blobs blobs) {
        return Queries.update("delete from loose_blob where key = any(?1)", (Object) blobs.keys());
    }

    /** Within the transaction that deletes their row. */
    public static Uni<?> release(Blobs blobs) {
        return Queries.update("insert into loose_blob select unnest(cast(?1 as text[])), now()", (Object) blobs.keys());
    }

    /** Writes the bytes, and then runs the work that is to {@link #keep} them. Those that it does not keep are deleted. */
    public <T> Uni<T> write(Map<String, Staged> renditions, Function<Blobs, Uni<T>> work) {
        if (renditions.isEmpty()) {
            return work.apply(Blobs.NONE);
        }
        Blobs blobs = new Blobs(renditions.entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        staged -> new Blob(freshKey(), staged.getValue().rendition()))));
        return Sql.update(pool, NOTE, (Object) blobs.keys())
                .chain(() -> Unis.inOrder(
                        List.copyOf(renditions.entrySet()),
                        staged -> put(
                                blobs.get(staged.getKey()), staged.getValue().path())))
                .chain(() -> work.apply(blobs))
                .eventually(() -> Sql.update(pool, HASTEN, (Object) blobs.keys())
                        .onFailure()
                        .recoverWithNull());
    }

    public Uni<BlobStore.Opened> open(Blob blob, long offset, long length) {
        return reach(() -> store.open(blob.key(), offset, length));
    }

    /** The blob is not empty. */
    public Uni<Void> copy(Blob blob, Path target) {
        return reach(() -> store.open(blob.key(), 0, blob.rendition().size())
                .compose(opened -> files.open(target.toString(), new OpenOptions())
                        .compose(opened.bytes()::to)
                        .andThen(over -> opened.close().run())));
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> deleteLoose() {
        return Sql.list(pool, DUE, row -> row.getString(0))
                .chain(keys -> Unis.inOrder(
                        keys,
                        key -> reach(() -> store.delete(key))
                                .chain(() -> Sql.update(pool, "delete from loose_blob where key = $1", key))))
                .plug(Unis.logAndContinue(LOG, "Could not delete unused blobs"));
    }

    private Uni<Void> put(Blob blob, Path source) {
        return reach(() -> store.put(blob.key(), source, blob.rendition().size()));
    }

    private static <T> Uni<T> reach(Supplier<Future<T>> call) {
        return Uni.createFrom()
                .deferred(() -> UniHelper.toUni(call.get()))
                .onFailure(failure -> !(failure instanceof ApiException))
                .transform(Storage::unavailable);
    }

    private static ApiException unavailable(Throwable cause) {
        LOG.warnf("The file storage failed: %s", cause.toString());
        return ErrorCode.UNAVAILABLE.exception("The file storage is not answering. Try again shortly.", cause);
    }

    private static String freshKey() {
        return UUID.randomUUID().toString().replace("-", "");
    }
}
