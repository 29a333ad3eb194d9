package io.parley.launcher.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class ProcessIdTest {
    private static final String STAT =
            "42 (odd) name) %s 1 42 42 0 -1 4194304 90 0 0 0 7 3 0 0 20 0 %d 0 98765 5000 300";

    @Test
    void readsTheStartTimeWhateverTheCommandIsCalled() {
        assertThat(ProcessId.startTicks(STAT.formatted("S", 1))).contains("98765");
    }

    @Test
    void aZombieHasEndedOnceItsOtherThreadsHave() {
        assertThat(ProcessId.startTicks(STAT.formatted("Z", 12))).contains("98765");
        assertThat(ProcessId.startTicks(STAT.formatted("Z", 1))).isEmpty();
    }

    @Test
    void aSignalSparesAStrangerWithTheSamePid() throws Exception {
        Process sleeper = new ProcessBuilder("sleep", "30").start();
        var current = ProcessId.of(sleeper.pid());
        var stale = new ProcessId(sleeper.pid(), "long ago");
        assertThat(current.isAlive()).isTrue();
        assertThat(stale.isAlive()).isFalse();

        Signal.KILL.send(stale);
        Signal.TERM.send(current);

        assertThat(sleeper.waitFor()).as("the status after TERM").isEqualTo(143);
        assertThat(current.isAlive()).isFalse();
    }
}
