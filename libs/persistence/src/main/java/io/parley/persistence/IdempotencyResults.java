package io.parley.persistence;

import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What earlier requests made, by their idempotency keys. A batch adds its own, so a key used twice in it writes once. */
public final class IdempotencyResults<T> {
    private record KeyOfUser(long userId, String key) {}

    private record Stored<T>(T result, String requestDigest) {}

    private final Map<KeyOfUser, Stored<T>> byKey = new HashMap<>();

    /** The query takes the users as {@code $1} and their keys as {@code $2}. It also selects
     * {@link Columns#idempotencyKey}, and the user as {@code user_id}. */
    public static <T> Uni<IdempotencyResults<T>> load(
            SqlClient sql, String query, Function<Row, T> read, Stream<Optional<IdempotencyKey>> sent) {
        List<IdempotencyKey> keys = sent.flatMap(Optional::stream).toList();
        if (keys.isEmpty()) {
            return Unis.just(new IdempotencyResults<>());
        }
        Object userIds = Sql.ids(keys.stream().map(IdempotencyKey::userId).toList());
        Object names = keys.stream().map(IdempotencyKey::key).toArray(String[]::new);
        return Sql.list(sql, query, row -> row, userIds, names).map(rows -> {
            IdempotencyResults<T> earlier = new IdempotencyResults<>();
            for (Row row : rows) {
                T result = read.apply(row);
                earlier.byKey.put(
                        new KeyOfUser(row.getLong("user_id"), row.getString("idempotency_key")),
                        new Stored<>(result, row.getString("request_digest")));
            }
            return earlier;
        });
    }

    public void add(IdempotencyKey key, T result) {
        byKey.put(new KeyOfUser(key.userId(), key.key()), new Stored<>(result, key.requestDigest()));
    }

    /** What the key made, from whichever request. */
    public Optional<T> findResult(IdempotencyKey key) {
        return find(key).map(Stored::result);
    }

    /** The same, but refuses a key that was used for a different request. */
    public Optional<T> findResultIfSameRequest(IdempotencyKey key) {
        requireNoConflict(key);
        return findResult(key);
    }

    public void requireNoConflict(IdempotencyKey key) {
        find(key).ifPresent(first -> key.requireSameRequestAs(first.requestDigest()));
    }

    private Optional<Stored<T>> find(IdempotencyKey key) {
        return Optional.ofNullable(byKey.get(new KeyOfUser(key.userId(), key.key())));
    }
}
