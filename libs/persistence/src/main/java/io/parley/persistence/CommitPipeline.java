package io.parley.persistence;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.Tuple;
import io.vertx.sqlclient.DatabaseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A transaction's last statements and its commit, in one round trip. */
final class CommitPipeline {
    /** The transaction may have committed. After any other failure, it has not. */
    static final class CommitInDoubt extends RuntimeException {
        private static final long serialVersionUID = 1;

        CommitInDoubt(Throwable cause) {
            super("A commit was not confirmed", cause);
        }
    }

    /** After a failed statement, a bare commit would roll back and report success. The select fails instead. */
    private static final String COMMIT = "select; commit";

    private record Signature(String sql, List<Class<?>> parameterTypes) {}

    /**
     * The client refuses parameters of the wrong types without telling PostgreSQL, which would commit the rest. So the
     * commit waits for the statements until each has worked once. The code holds a fixed number of them.
     */
    private static final Set<Signature> KNOWN_TO_BIND = ConcurrentHashMap.newKeySet();

    private final SqlClient connection;
    private final List<Uni<?>> statements = new ArrayList<>();
    private final List<Signature> signatures = new ArrayList<>();

    CommitPipeline(SqlClient connection) {
        this.connection = connection;
    }

    void add(String sql, @Nullable Object[] parameters, Consumer<RowSet<Row>> onResult) {
        signatures.add(new Signature(
                sql,
                Arrays.stream(parameters).<Class<?>>map(CommitPipeline::typeOf).toList()));
        statements.add(
                connection.preparedQuery(sql).execute(Tuple.from(parameters)).invoke(onResult));
    }

    Uni<Void> send() {
        if (KNOWN_TO_BIND.containsAll(signatures)) {
            return sendPipelined(
                    Stream.concat(statements.stream().map(CommitPipeline::mapFailureToInDoubt), Stream.of(commit()))
                            .toList());
        }
        return sendPipelined(statements)
                .invoke(() -> KNOWN_TO_BIND.addAll(signatures))
                .chain(this::commit);
    }

    private Uni<Void> commit() {
        return connection.query(COMMIT).execute().replaceWithVoid().onFailure().transform(CommitInDoubt::new);
    }

    /** Only PostgreSQL's own rejection is sure to stop the commit that follows. */
    private static Uni<?> mapFailureToInDoubt(Uni<?> statement) {
        return statement
                .onFailure(failure -> !(failure instanceof DatabaseException))
                .transform(CommitInDoubt::new);
    }

    /** Sends them in order without waiting, and fails with the first that does. */
    private static Uni<Void> sendPipelined(List<? extends Uni<?>> steps) {
        return Uni.combine().all().unis(steps).discardItems();
    }

    private static Class<?> typeOf(@Nullable Object parameter) {
        return parameter == null ? Void.class : parameter.getClass();
    }
}
