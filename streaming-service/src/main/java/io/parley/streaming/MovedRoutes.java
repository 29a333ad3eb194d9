package io.parley.streaming;

import io.parley.errors.ErrorCode;
import io.parley.runtime.Failures;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * During a rolling upgrade, an older gateway still sends here what {@code notifications} now serves. A 503 makes the client
 * try again, where a 404 would say that its track or action is gone.
 */
@Singleton
final class MovedRoutes {
    private static final String PATHS = "/(tracks|actions|queues|users/me/(mailbox|export/(tracks|actions)))(/.*)?";

    void register(@Observes Router router) {
        router.routeWithRegex(PATHS).handler(request -> {
            if (request.normalizedPath().endsWith("/items")
                    && request.queryParams().contains("connection_id")) {
                request.next();
            } else {
                Failures.send(
                        request.response(),
                        ErrorCode.UNAVAILABLE.exception("Parley is being upgraded. Try again shortly."));
            }
        });
    }
}
