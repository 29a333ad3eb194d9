package io.parley.runtime;

import io.vertx.core.Future;

/** Whether the service's database answers. A service without a database has no such bean. */
public interface DatabaseHealth {
    /** Completes when the database answers, or refuses the connection. While it is frozen, this waits. */
    Future<?> check();

    /** Whether a check has been waiting for several seconds. */
    boolean isFrozen();
}
