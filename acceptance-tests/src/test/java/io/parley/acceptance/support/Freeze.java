package io.parley.acceptance.support;

import io.parley.testing.Eventually;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Processes that are held by SIGSTOP, with their children. Their sockets stay open, as in a long pause or a partition. */
public record Freeze(List<ProcessHandle> processes) {
    /** A circuit breaker closes when the process has answered its trial request. */
    private static final Duration UNTIL_NOTICED = Duration.ofSeconds(1);

    public static Freeze of(List<ProcessHandle> parents) {
        signal("STOP", parents); // First, so that they fork no more.
        List<ProcessHandle> all = Stream.concat(
                        parents.stream(), parents.stream().flatMap(ProcessHandle::descendants))
                .toList();
        signal("STOP", all);
        return new Freeze(all);
    }

    public void thaw() {
        signal("CONT", processes);
        Eventually.pause(UNTIL_NOTICED);
    }

    /** A child may have ended since it was listed. */
    private static void signal(String name, List<ProcessHandle> processes) {
        String pids = String.join(
                " ", processes.stream().map(each -> Long.toString(each.pid())).toList());
        try {
            new ProcessBuilder("/bin/sh", "-c", "kill -" + name + " " + pids)
                    .start()
                    .waitFor();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("Cannot send SIG" + name, e);
        }
    }
}
