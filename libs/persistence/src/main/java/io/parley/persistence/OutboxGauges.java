package io.parley.persistence;

import io.micrometer.core.instrument.MeterRegistry;
import io.parley.telemetry.Meters;
import io.quarkus.arc.properties.UnlessBuildProperty;
import io.quarkus.runtime.StartupEvent;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;

/** Shows what waits in the outbox. It asks the database rather than the relay, which stands still while Kafka is down. */
@Singleton
@UnlessBuildProperty(name = "parley.outbox.relay", stringValue = "false", enableIfMissing = true)
final class OutboxGauges {
    private static final String SIZE = "select count(*) from outbox";

    private static final String AGE =
            "select coalesce((select extract(epoch from now() - created_at) from outbox order by id limit 1), 0)";

    private final Pool pool;

    OutboxGauges(Pool pool) {
        this.pool = pool;
    }

    void register(@Observes StartupEvent started, MeterRegistry metrics) {
        Meters.asking("parley.outbox.events", "Committed events that are not yet in Kafka", () -> number(SIZE))
                .register(metrics);
        Meters.asking("parley.outbox.age.seconds", "How long the outbox's oldest event has waited", () -> number(AGE))
                .register(metrics);
    }

    private CompletionStage<Double> number(String sql) {
        return Sql.list(pool, sql, row -> row.getDouble(0))
                .map(rows -> rows.get(0))
                .subscribeAsCompletionStage();
    }
}
