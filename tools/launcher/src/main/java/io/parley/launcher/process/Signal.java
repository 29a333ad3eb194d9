package io.parley.launcher.process;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** The ways to end a process. */
public enum Signal {
    TERM,
    INT,
    KILL;

    /** Does nothing if the process has ended, whoever has its pid now. */
    public void send(ProcessId target) throws IOException, InterruptedException {
        ProcessHandle process = target.handle().orElse(null);
        if (process == null) {
            return;
        }
        switch (this) {
            case TERM -> process.destroy();
            case KILL -> process.destroyForcibly();
            // The JDK can send only the other two.
            case INT ->
                new ProcessBuilder("/bin/sh", "-c", "kill -INT " + process.pid())
                        .redirectError(Redirect.DISCARD)
                        .start()
                        .waitFor();
        }
    }
}
