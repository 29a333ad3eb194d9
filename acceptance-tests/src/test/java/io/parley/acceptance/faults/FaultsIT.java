package io.parley.acceptance.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.faults.check.Promise;
import io.parley.acceptance.faults.clients.FaultWorkload;
import io.parley.acceptance.faults.history.History;
import io.parley.acceptance.faults.history.Op;
import io.parley.acceptance.faults.history.Op.Deleted;
import io.parley.acceptance.faults.history.Op.Denied;
import io.parley.acceptance.faults.history.Op.Marked;
import io.parley.acceptance.faults.history.Op.Resumed;
import io.parley.testing.Eventually;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Isolated;

/** Clients work while faults strike, and their history must keep every promise. See docs/reliability.md. */
@Isolated
class FaultsIT {
    private static final long SEED = Long.getLong("parley.seed", 1);
    private static final Integer FAULTS = Integer.getInteger("parley.faults");
    private static final Duration CALM = Duration.ofSeconds(1);

    @Test
    @Timeout(value = 2, unit = TimeUnit.HOURS)
    void everyPromiseHoldsUnderFaults() {
        Random random = new Random(SEED);
        List<Fault> faults = FAULTS == null ? FaultSchedule.brief(random) : FaultSchedule.deal(FAULTS, random);
        try (FaultWorkload workload = new FaultWorkload(SEED)) {
            for (Fault fault : faults) {
                Eventually.pause(CALM);
                System.out.println(LocalTime.now(ZoneId.systemDefault()) + " " + fault);
                fault.strike(random);
            }
            workload.finish();

            // A violation stays in the history. What passes with time is only streams and Kafka catching up.
            Eventually.holds(
                    () -> assertThat(Promise.brokenBy(workload.history())).isEmpty());
            History history = workload.history();
            System.out.println(FaultReport.of(faults, history));
            assertThat(history.acknowledgedSends().count()).isGreaterThan(faults.size());
            assertThat(history.ops())
                    .hasAtLeastOneElementOfType(Deleted.class)
                    .hasAtLeastOneElementOfType(Marked.class)
                    .hasAtLeastOneElementOfType(Denied.class)
                    .hasAtLeastOneElementOfType(Op.PostSeen.class)
                    .hasAtLeastOneElementOfType(Op.InboxFramed.class)
                    .hasAtLeastOneElementOfType(Resumed.class);
            assertThat(history.all(Op.InboxFetched.class))
                    .anyMatch(inbox -> !inbox.rows().isEmpty());
        }
    }
}
