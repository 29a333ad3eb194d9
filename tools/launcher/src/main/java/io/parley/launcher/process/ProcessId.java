package io.parley.launcher.process;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Names one process for good. A pid alone does not: the system hands it out again. */
public record ProcessId(long pid, String startTime) {
    private static final Path BOOT_ID = Path.of("/proc/sys/kernel/random/boot_id");

    // Positions in /proc/PID/stat, counted from the field after the command's name.
    private static final int STATE = 0;
    private static final int THREADS = 17;
    private static final int START_TICKS = 19;

    public static ProcessId of(long pid) {
        return new ProcessId(pid, startTimeOf(pid).orElse("already exited"));
    }

    @JsonIgnore
    public boolean isAlive() {
        return startTimeOf(pid).filter(startTime::equals).isPresent();
    }

    public Duration cpuTime() {
        return handle().flatMap(process -> process.info().totalCpuDuration()).orElse(Duration.ZERO);
    }

    Optional<ProcessHandle> handle() {
        return ProcessHandle.of(pid).filter(process -> isAlive());
    }

    private static Optional<String> startTimeOf(long pid) {
        if (!Files.exists(BOOT_ID)) {
            return ProcessHandle.of(pid)
                    .flatMap(process -> process.info().startInstant())
                    .map(Instant::toString);
        }
        // On Linux the JDK's start time shifts whenever the clock is set, and it takes a zombie for alive.
        try {
            String boot = Files.readString(BOOT_ID).strip();
            return startTicks(Files.readString(Path.of("/proc/" + pid + "/stat")))
                    .map(ticks -> boot + "+" + ticks);
        } catch (IOException noSuchProcess) {
            return Optional.empty();
        }
    }

    /** Clock ticks from boot to the start of the process; empty once its last thread has ended. */
    static Optional<String> startTicks(String stat) {
        List<String> fields = List.of(stat.substring(stat.lastIndexOf(')') + 2).split(" "));
        boolean ended = "ZX".contains(fields.get(STATE)) && Integer.parseInt(fields.get(THREADS)) <= 1;
        return ended ? Optional.empty() : Optional.of(fields.get(START_TICKS));
    }
}
