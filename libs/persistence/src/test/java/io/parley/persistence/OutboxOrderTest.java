package io.parley.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.persistence.OutboxBatchPlanner.Batch;
import io.parley.persistence.OutboxBatchPlanner.FromMemory;
import io.parley.persistence.OutboxBatchPlanner.FromTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** An {@link OutboxBatchPlanner} beside writers on two replicas, with every step of each in any order. */
class OutboxOrderTest {
    private static final int MAX_ROWS = 4;

    @Property(seed = "1", tries = 1000)
    void everyCommittedRowIsPublishedOnceAndAfterAllThatWereCommittedBeforeIt(@ForAll long seed) {
        World world = new World(new Random(seed));

        world.run(200);

        assertThat(world.kafka).containsExactlyInAnyOrderElementsOf(world.committed);
    }

    private static final class World {
        final Set<Long> committed = new HashSet<>();
        final List<Long> kafka = new ArrayList<>();

        private final Random random;
        private final OutboxBatchPlanner cursor = new OutboxBatchPlanner(MAX_ROWS);
        private final Set<Long> table = new TreeSet<>();
        private final Map<Long, Set<Long>> committedBefore = new HashMap<>();
        private final List<List<Long>> open = new ArrayList<>();
        private final List<Runnable> newsUnderWay = new ArrayList<>();
        private final Deque<Runnable> relaySteps = new ArrayDeque<>();
        private long lastId;

        World(Random random) {
            this.random = random;
        }

        void run(int steps) {
            for (int step = 0; step < steps; step++) {
                switch (random.nextInt(12)) {
                    case 0, 1 -> insert();
                    case 2, 3, 4 -> endTransaction();
                    case 5, 6 -> deliverNews();
                    case 7 -> cursor.allowWriterCheck();
                    default -> stepRelay();
                }
            }
            // No heartbeat helps, so a lost wake-up shows as a row that is never published.
            do {
                endTransaction();
                deliverNews();
                stepRelay();
            } while (!open.isEmpty() || !newsUnderWay.isEmpty() || !relaySteps.isEmpty());
        }

        private void insert() {
            if (open.isEmpty() || random.nextBoolean()) {
                open.add(new ArrayList<>());
            }
            open.get(random.nextInt(open.size())).add(++lastId);
            committedBefore.put(lastId, Set.copyOf(committed));
        }

        private void endTransaction() {
            if (open.isEmpty()) {
                return;
            }
            List<Long> ids = open.remove(random.nextInt(open.size()));
            if (random.nextInt(10) > 0) {
                committed.addAll(ids);
                table.addAll(ids);
                List<OutboxRow> rows = OutboxBatchPlannerTest.rows(
                        ids.stream().mapToLong(id -> id).toArray());
                newsUnderWay.add(random.nextInt(4) > 0 ? () -> cursor.offer(rows) : cursor::requestRead);
            }
        }

        private void deliverNews() {
            if (!newsUnderWay.isEmpty()) {
                newsUnderWay.remove(random.nextInt(newsUnderWay.size())).run();
            }
        }

        private void stepRelay() {
            if (!relaySteps.isEmpty()) {
                relaySteps.remove().run();
            }
            if (relaySteps.isEmpty()) {
                cursor.next().ifPresent(this::plan);
            }
        }

        private void plan(Batch batch) {
            List<Long> ids = new ArrayList<>();
            AtomicBoolean sawNoWriter = new AtomicBoolean();
            if (batch instanceof FromTable read) {
                relaySteps.add(() -> sawNoWriter.set(read.checkWriters() && open.isEmpty()));
                relaySteps.add(() -> {
                    read.published().forEach(table::remove);
                    table.stream().limit(MAX_ROWS).forEach(ids::add);
                });
            } else {
                ((FromMemory) batch).rows().forEach(row -> ids.add(row.id()));
            }
            relaySteps.add(() -> {
                ids.forEach(this::publish);
                cursor.finish(batch, ids, sawNoWriter.get());
            });
        }

        private void publish(long id) {
            assertThat(kafka.containsAll(committedBefore.getOrDefault(id, Set.of())))
                    .as("%d overtakes no row", id)
                    .isTrue();
            kafka.add(id);
            assertThat(table.stream().filter(kafka::contains).count())
                    .as("what the next relay would repeat")
                    .isLessThanOrEqualTo(MAX_ROWS);
        }
    }
}
