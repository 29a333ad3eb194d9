package io.parley.acceptance.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.Freeze;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import java.time.Duration;
import java.util.List;
import java.util.Random;

/** Something that goes wrong, and is put right again before {@link #strike} returns. */
sealed interface Fault {
    void strike(Random random);

    /** {@code kill -9} of these processes and their children, and a restart a moment later. */
    record Kill(List<String> processes) implements Fault {
        @Override
        public void strike(Random random) {
            List<ProcessHandle> parents = TestStack.handlesOf(processes);
            List<ProcessHandle> children =
                    parents.stream().flatMap(ProcessHandle::descendants).toList();
            parents.forEach(ProcessHandle::destroyForcibly);
            children.forEach(ProcessHandle::destroyForcibly);
            Eventually.pause(Duration.ofMillis(500 + random.nextInt(1_500)));
            TestStack.start(processes);
        }
    }

    /** From too short to be noticed, to long enough for a frozen transaction to lose its turn. */
    record Pause(List<String> processes) implements Fault {
        @Override
        public void strike(Random random) {
            freeze(processes, Duration.ofMillis(random.nextInt(5) == 0 ? 11_000 : 1_000 + random.nextInt(4_000)));
        }
    }

    /** Lasts until the other replica has taken over, so that the old leader wakes up in the middle of its work. */
    record PauseRelayLeader(String service) implements Fault {
        private static final String LEADER = """
                select substring(application_name from '\\d+$') from pg_stat_activity join pg_locks using (pid)
                where datname = current_database() and locktype = 'advisory' and application_name like 'relay%'""";

        @Override
        public void strike(Random random) {
            Eventually.holds(() -> assertThat(leaders()).hasSize(1));
            List<String> leader = leaders();
            Freeze freeze = Freeze.of(TestStack.handlesOf(TestStack.replicasOf(service)).stream()
                    .filter(replica -> leader.contains(Long.toString(replica.pid())))
                    .toList());
            try {
                Eventually.holds(() -> assertThat(leaders()).hasSize(1).isNotEqualTo(leader));
                Eventually.pause(Duration.ofMillis(random.nextInt(1_000)));
            } finally {
                freeze.thaw();
            }
        }

        private List<String> leaders() {
            return new Database(service).column(LEADER);
        }
    }

    /** An orderly restart of all the first replicas, then of all the second ones, as in an upgrade. */
    record RollingRestart(List<String> services) implements Fault {
        @Override
        public void strike(Random random) {
            for (int replica = 0;
                    replica < TestStack.replicasOf(services.get(0)).size();
                    replica++) {
                int index = replica;
                List<String> batch = services.stream()
                        .map(service -> TestStack.replicasOf(service).get(index))
                        .toList();
                TestStack.stop(batch);
                TestStack.start(batch);
            }
        }
    }

    /** A fault that strikes while a server is frozen. */
    record During(String frozen, Fault fault) implements Fault {
        @Override
        public void strike(Random random) {
            TestStack.frozen(frozen, () -> fault.strike(random));
        }
    }

    private static void freeze(List<String> processes, Duration length) {
        Freeze freeze = Freeze.of(TestStack.handlesOf(processes));
        try {
            Eventually.pause(length);
        } finally {
            freeze.thaw();
        }
    }
}
