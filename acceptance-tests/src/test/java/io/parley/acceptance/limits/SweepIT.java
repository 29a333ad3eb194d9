package io.parley.acceptance.limits;

import static java.util.stream.Collectors.toCollection;

import io.parley.testing.Client;
import io.parley.testing.Parallel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/**
 * Wrong types, huge numbers and odd Unicode in every parameter and body field of every documented operation. Operations
 * that share a query parameter share its values out, unless the run has {@code -Dparley.whole-sweep=true}.
 */
class SweepIT {
    private static final int LANES = 4;

    @Test
    void noInputIsAServerError() {
        List<SweptOperation> endpoints =
                SweptOperation.allIn(Client.anonymous().get("/openapi.json").json());
        // Reads come last, to meet whatever odd values the writes have stored.
        Queue<SweptOperation> waiting = endpoints.stream()
                .sorted(Comparator.comparing(endpoint -> endpoint.method().equals("GET")))
                .collect(toCollection(ConcurrentLinkedQueue::new));

        List<Sweep.Outcome> outcomes = Parallel.run(LANES, lane -> sweep(waiting, endpoints)).stream()
                .flatMap(List::stream)
                .toList();

        SoftAssertions.assertSoftly(softly -> {
            softly.assertThat(outcomes)
                    .filteredOn(outcome -> outcome.status() >= 500)
                    .isEmpty();
            softly.assertThat(outcomes)
                    .as("each operation's valid request, from Samples")
                    .filteredOn(outcome -> outcome.probe().isEmpty())
                    .hasSameSizeAs(endpoints)
                    .filteredOn(outcome -> outcome.status() >= 400)
                    .isEmpty();
            softly.assertThat(outcomes)
                    .as("probes that never got to what they probe, apart from wrong secrets")
                    .filteredOn(outcome -> !outcome.operation().equals("issueToken"))
                    .filteredOn(outcome -> outcome.status() == 401 || outcome.status() == 429)
                    .isEmpty();
        });
        System.out.printf("Swept %d operations with %d requests%n", endpoints.size(), outcomes.size());
    }

    private static List<Sweep.Outcome> sweep(Queue<SweptOperation> waiting, List<SweptOperation> all) {
        List<Sweep.Outcome> outcomes = new ArrayList<>();
        try (World world = new World()) {
            for (SweptOperation endpoint = waiting.poll(); endpoint != null; endpoint = waiting.poll()) {
                try (Sweep sweep = new Sweep(world, endpoint, all)) {
                    outcomes.addAll(sweep.run());
                } catch (IOException e) {
                    throw new UncheckedIOException(endpoint.id(), e);
                }
            }
        }
        return outcomes;
    }
}
