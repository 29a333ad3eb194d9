package io.parley.acceptance.limits;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Client;
import io.parley.testing.Parallel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;

/** Every documented operation gets many more requests at once than a service has database connections. */
class BurstIT {
    private static final int LANES = 2;
    private static final int POOL_SIZE = 12;

    private final List<SweptOperation> endpoints =
            SweptOperation.allIn(Client.anonymous().get("/openapi.json").json());

    @Test
    void theInboxAnswersEveryRequestOfABurst() {
        Queue<SweptOperation> inbox = endpoints.stream()
                .filter(endpoint ->
                        endpoint.method().equals("GET") && endpoint.template().equals("/channels"))
                .collect(toCollection(ConcurrentLinkedQueue::new));

        assertThat(burst(inbox, 8 * POOL_SIZE))
                .singleElement()
                .satisfies(outcome -> assertThat(outcome.rejections()).isEmpty());
    }

    /** A repeat may well be refused, as a second deletion is. */
    @Test
    void noOperationFailsUnderABurst() {
        Queue<SweptOperation> waiting = new ConcurrentLinkedQueue<>(endpoints);

        List<Burst.Outcome> outcomes = Parallel.run(LANES, lane -> burst(waiting, 3 * POOL_SIZE)).stream()
                .flatMap(List::stream)
                .toList();

        assertThat(outcomes)
                .hasSameSizeAs(endpoints)
                .filteredOn(outcome -> !outcome.isSound())
                .as("operations that failed, or that the burst did not reach in full")
                .isEmpty();
    }

    private static List<Burst.Outcome> burst(Queue<SweptOperation> waiting, int size) {
        List<Burst.Outcome> outcomes = new ArrayList<>();
        try (World world = new World()) {
            for (SweptOperation endpoint = waiting.poll(); endpoint != null; endpoint = waiting.poll()) {
                try {
                    outcomes.add(new Burst(world, endpoint, size).run());
                } catch (IOException e) {
                    throw new UncheckedIOException(endpoint.id(), e);
                }
            }
        }
        return outcomes;
    }
}
