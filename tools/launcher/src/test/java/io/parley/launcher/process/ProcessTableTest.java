package io.parley.launcher.process;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.launcher.process.ProcessTable.State;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessTableTest {
    @Test
    void anotherLauncherTellsACrashFromAStop(@TempDir Path folder) throws Exception {
        var table = new ProcessTable(folder);
        var observer = new ProcessTable(folder);
        Process server = new ProcessBuilder("sleep", "30").start();

        table.markStarting("auth", ProcessId.of(server.pid()));
        assertThat(observer.state("auth")).isEqualTo(State.STARTING);

        table.markUp("auth");
        assertThat(observer.state("auth")).isEqualTo(State.UP);

        server.destroyForcibly().waitFor();
        assertThat(observer.state("auth")).isEqualTo(State.DIED);

        table.markStopped("auth");
        assertThat(observer.state("auth")).isEqualTo(State.STOPPED);
    }
}
