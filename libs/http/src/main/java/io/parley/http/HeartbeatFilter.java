package io.parley.http;

import io.parley.clients.Heartbeats;
import io.parley.errors.ErrorCode;
import io.parley.runtime.DatabaseHealth;
import io.parley.runtime.Failures;
import io.parley.runtime.TickTimer;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.concurrent.ScheduledFuture;
import org.jspecify.annotations.Nullable;

/**
 * Sends {@link Heartbeats} for a slow request while the database responds. While the database is unresponsive, new
 * requests get a 503. Otherwise they would queue for the pool and all run when it recovers.
 */
@Singleton
final class HeartbeatFilter {
    /** Ahead of authentication. */
    private static final int PRIORITY = 200;

    private final @Nullable DatabaseHealth database;
    private final Heartbeats heartbeats;

    HeartbeatFilter(Instance<DatabaseHealth> health) {
        database = health.isResolvable() ? health.get() : null;
        heartbeats =
                new Heartbeats(TickTimer.HALF_SECONDS, database == null ? Future::succeededFuture : database::check);
    }

    void watchEveryRoute(@Observes Filters filters) {
        filters.register(this::watch, PRIORITY);
    }

    private void watch(RoutingContext call) {
        if (database != null && database.isFrozen()) {
            call.request().resume();
            Failures.send(
                    call.response(),
                    ErrorCode.UNAVAILABLE.exception("The database is not answering. Try again shortly."));
            return;
        }
        if (Heartbeats.areWantedBy(call.request())) {
            ScheduledFuture<?> beating = heartbeats.start(call.response());
            call.addHeadersEndHandler(head -> beating.cancel(false));
        }
        call.next();
    }
}
