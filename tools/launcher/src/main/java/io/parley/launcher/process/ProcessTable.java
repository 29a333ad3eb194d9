package io.parley.launcher.process;

import io.parley.launcher.LauncherJson;
import io.parley.launcher.files.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The processes that ought to be running, a file each, shared by every launcher that works on the stack. Stopping a
 * process removes its entry, so an entry without a live process means a crash.
 */
public record ProcessTable(Path folder) {
    public enum State {
        STOPPED,
        STARTING,
        UP,
        DIED;

        public boolean isRunning() {
            return this == STARTING || this == UP;
        }
    }

    record Entry(ProcessId process, boolean ready) {
        State state() {
            if (!process.isAlive()) {
                return State.DIED;
            }
            return ready ? State.UP : State.STARTING;
        }
    }

    public State state(String name) throws IOException {
        return entry(name).map(Entry::state).orElse(State.STOPPED);
    }

    public Optional<ProcessId> process(String name) throws IOException {
        return entry(name).map(Entry::process);
    }

    public void markStarting(String name, ProcessId process) throws IOException {
        AtomicFiles.write(file(name), LauncherJson.write(new Entry(process, false)));
    }

    public void markUp(String name) throws IOException {
        AtomicFiles.write(file(name), LauncherJson.write(new Entry(process(name).orElseThrow(), true)));
    }

    public void markStopped(String name) throws IOException {
        Files.deleteIfExists(file(name));
    }

    private Optional<Entry> entry(String name) throws IOException {
        try {
            return Optional.of(LauncherJson.read(Files.readString(file(name)), Entry.class));
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
    }

    private Path file(String name) {
        return folder.resolve(name + ".json");
    }
}
