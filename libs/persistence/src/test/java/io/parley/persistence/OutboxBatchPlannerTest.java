package io.parley.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.persistence.OutboxBatchPlanner.Batch;
import io.parley.persistence.OutboxBatchPlanner.FromMemory;
import io.parley.persistence.OutboxBatchPlanner.FromTable;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class OutboxBatchPlannerTest {
    private final OutboxBatchPlanner planner = new OutboxBatchPlanner(4);

    @Test
    void rowsThatFollowOnArePublishedFromMemoryUntilTooManyAreUndeleted() {
        finishRead(false, 1L);

        planner.offer(rows(3));
        planner.offer(rows(2));
        Batch batch = planner.next().orElseThrow();
        assertThat(batch).isEqualTo(new FromMemory(rows(2, 3)));
        planner.finish(batch, List.of(2L, 3L), false);
        assertThat(planner.next()).isEmpty();

        planner.offer(rows(4, 5));
        assertThat(planner.next()).contains(new FromTable(List.of(1L, 2L, 3L), false));
    }

    @Test
    void anIdThatAnotherReplicaMayHoldMeansARead() {
        finishRead(false, 1L);

        planner.offer(rows(3));

        assertThat(planner.next()).containsInstanceOf(FromTable.class);
    }

    @Test
    void aGapMeansReadsUntilNoWriterCanFillIt() {
        finishRead(false, 2L);
        planner.offer(rows(3));
        finishRead(false, 3L);

        planner.allowWriterCheck();
        planner.requestRead();
        assertThat(finishRead(true).checkWriters()).isTrue();

        planner.offer(rows(4));
        assertThat(planner.next()).contains(new FromMemory(rows(4)));
    }

    @Test
    void rowsThatAReadFoundFirstAreNotPublishedAgain() {
        finishRead(false, 1L, 2L);

        planner.offer(rows(2));

        assertThat(planner.next()).isEmpty();
    }

    static List<OutboxRow> rows(long... ids) {
        OutboxEntry entry = new OutboxEntry("topic", "key", "type", "{}", null);
        return LongStream.of(ids)
                .mapToObj(id -> new OutboxRow(id, new UUID(0, id), Instant.EPOCH, entry))
                .toList();
    }

    private FromTable finishRead(boolean sawNoWriter, Long... found) {
        FromTable batch = (FromTable) planner.next().orElseThrow();
        planner.finish(batch, List.of(found), sawNoWriter);
        return batch;
    }
}
