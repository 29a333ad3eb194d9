package io.parley.database;

import io.parley.errors.Problem;
import io.parley.service.http.Replies;
import io.vertx.core.VertxException;
import io.vertx.sqlclient.DatabaseException;
import jakarta.persistence.PersistenceException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** A database that is out of reach is a 503; any other failure of it is a fault of ours. */
public final class DatabaseFailures {
    /** SQLSTATE classes: connection, resources, operator intervention. */
    private static final Set<String> OUTAGES = Set.of("08", "53", "57");

    @ServerExceptionMapper({
        PersistenceException.class,
        DatabaseException.class,
        VertxException.class,
        io.vertx.core.impl.NoStackTraceThrowable.class,
        CompletionException.class,
        IOException.class
    })
    public Response onFailure(Throwable failure) {
        boolean outage = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .anyMatch(DatabaseFailures::isOutage);
        return Replies.error(
                outage ? Problem.UNAVAILABLE.because("The database cannot be reached. Try again shortly.") : failure);
    }

    private static boolean isOutage(Throwable cause) {
        if (cause instanceof DatabaseException refused) {
            return isOutage(refused.getSqlState());
        }
        if (cause instanceof SQLException refused) {
            return isOutage(refused.getSQLState());
        }
        return cause instanceof IOException
                || cause instanceof VertxException
                || cause instanceof io.vertx.core.impl.NoStackTraceThrowable;
    }

    private static boolean isOutage(@Nullable String sqlState) {
        return sqlState != null && OUTAGES.stream().anyMatch(sqlState::startsWith);
    }
}
