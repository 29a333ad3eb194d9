package io.parley.acceptance.faults;

import io.parley.acceptance.faults.clients.FaultWorkload;
import io.parley.acceptance.support.AccessLoss;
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
        try (FaultWorkload workload = new FaultWorkload(SEED, 1, List.of(AccessLoss.values()))) {
            for (Fault fault : faults) {
                Eventually.pause(CALM);
                System.out.println(LocalTime.now(ZoneId.systemDefault()) + " " + fault);
                fault.strike(random);
            }
            FaultVerdict.assertPromisesKept(
                    workload,
                    faults.stream()
                            .map(fault -> fault.getClass().getSimpleName())
                            .toList());
        }
    }
}
