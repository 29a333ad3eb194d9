package io.parley.telemetry;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The kinds of meter that Parley uses, and the label that all of them carry. */
@Singleton
public final class Meters {
    static final Duration ANSWER_TIMEOUT = Duration.ofSeconds(2);

    private static final Duration[] BUCKETS = LongStream.of(
                    2, 5, 10, 25, 50, 100, 250, 500, 1_000, 2_500, 10_000, 30_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    public static Timer.Builder histogram(String name, String description) {
        return Timer.builder(name).description(description).serviceLevelObjectives(BUCKETS);
    }

    /**
     * A gauge whose query runs at each scrape, on the scrape's worker thread. So it costs nothing in between, and
     * does not depend on the work that it watches. It is NaN when no answer comes.
     */
    public static Gauge.Builder<Supplier<Number>> asking(
            String name, String description, Supplier<CompletionStage<? extends Number>> question) {
        return Gauge.builder(name, () -> answerTo(question)).description(description);
    }

    @Produces
    @Singleton
    MeterFilter labelWithApplication(@ConfigProperty(name = "quarkus.application.name") String application) {
        return MeterFilter.commonTags(Tags.of("application", application));
    }

    private static Number answerTo(Supplier<CompletionStage<? extends Number>> question) {
        try {
            return question.get().toCompletableFuture().get(ANSWER_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException | RuntimeException unanswered) {
            return Double.NaN;
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return Double.NaN;
        }
    }
}
