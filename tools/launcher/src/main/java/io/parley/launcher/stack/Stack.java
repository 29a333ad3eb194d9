package io.parley.launcher.stack;

import static io.parley.launcher.component.Components.ALL;
import static io.parley.launcher.component.Components.POSTGRES;

import io.parley.launcher.LauncherException;
import io.parley.launcher.Poll;
import io.parley.launcher.component.Component;
import io.parley.launcher.component.Components;
import io.parley.launcher.component.Context;
import io.parley.launcher.files.DataFolder;
import io.parley.launcher.files.Installation;
import io.parley.launcher.files.Lock;
import io.parley.launcher.files.Replacement;
import io.parley.launcher.files.Secrets;
import io.parley.launcher.files.Settings;
import io.parley.launcher.process.ProcessId;
import io.parley.launcher.process.ProcessTable;
import io.parley.launcher.process.ProcessTable.State;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The processes that share one data folder. Whatever starts or stops them holds the folder's lock. */
public final class Stack {
    /**
     * One process, as {@code status --json} shows it.
     *
     * @param pid null unless it is running
     * @param port null before the first {@code up}
     * @param up whether it is running and has finished starting
     */
    public record Status(
            String name, @Nullable Long pid, @Nullable Integer port, boolean up) {}

    private final Installation source;
    private final DataFolder data;
    private final ProcessTable table;
    private final Shutdown shutdown;
    private final PrintStream out;

    public Stack(Installation source, DataFolder data, PrintStream out) {
        this.source = source;
        this.data = data;
        this.table = new ProcessTable(data.run());
        this.shutdown = new Shutdown(data, table, out);
        this.out = out;
    }

    /** Starts whatever is not up, or stops everything if that fails. Returns false if there was nothing to start. */
    public boolean up(UpOptions options) throws IOException, InterruptedException {
        data.create();
        try (var unused = lock()) {
            Settings remembered = Settings.read(data.settings());
            Settings settings = inState(State::isRunning).isEmpty()
                    ? options.forStoppedStack(remembered)
                    : options.forRunningStack(remembered);
            List<Component> missing = new ArrayList<>(Components.wantedBy(settings));
            missing.removeAll(inState(State.UP::equals));
            if (missing.isEmpty()) {
                return false;
            }
            settings.write(data.settings());
            Secrets.complete(data.secrets(), Components.databaseRoles());
            startOrStop(missing, ALL);
            return true;
        }
    }

    /** Returns once the processes are ready. A failure stops those that it started, and leaves the others alone. */
    public void start(List<Component> components) throws IOException, InterruptedException {
        requireExists();
        try (var unused = lock()) {
            var missing = new ArrayList<Component>();
            for (Component component : components) {
                if (table.state(component.name()) == State.UP) {
                    out.println(component.name() + " is already running.");
                } else {
                    missing.add(component);
                }
            }
            if (missing.stream().anyMatch(Component::hasDatabase) && !missing.contains(POSTGRES)) {
                requireUp(POSTGRES);
            }
            if (!missing.isEmpty()) {
                startOrStop(missing, missing);
            }
        }
    }

    /** Leaves the processes starting, for a later {@link #start} to see through. */
    public void launch(List<Component> components) throws IOException, InterruptedException {
        requireExists();
        try (var unused = lock()) {
            if (components.contains(Components.KEYCLOAK)) {
                requireUp(POSTGRES); // Unlike the services, it would not wait.
            }
            forgetDead(components);
            new Startup(context(), table, out).launch(components);
        }
    }

    /** Returns false if none of them was running. */
    public boolean stop(List<Component> components) throws IOException, InterruptedException {
        if (!data.exists()) {
            return false;
        }
        try (var unused = lock()) {
            return shutdown.stop(components);
        }
    }

    /** Watches until another launcher has stopped everything. A death or an interrupt stops everything here. */
    public void supervise() throws IOException, InterruptedException {
        try {
            while (!hasEnded()) {
                Poll.pause();
            }
        } catch (IOException | InterruptedException | RuntimeException e) {
            Thread.interrupted(); // An interrupted wait for the lock leaves the flag set, and stopping must wait too.
            stop(ALL);
            throw e;
        }
    }

    /** The processes of this stack that have these names. */
    public List<Component> named(List<String> names) throws IOException {
        int replicas = Settings.read(data.settings()).replicas();
        return names.stream()
                .distinct()
                .map(name -> Components.named(name, replicas))
                .toList();
    }

    public List<Status> status() throws IOException {
        Settings settings = Settings.read(data.settings());
        var statuses = new ArrayList<Status>();
        for (Component component : Components.of(settings.replicas())) {
            String name = component.name();
            if (!Components.wantedBy(settings).contains(component)
                    && !table.state(name).isRunning()) {
                continue;
            }
            Long pid = table.process(name)
                    .filter(ProcessId::isAlive)
                    .map(ProcessId::pid)
                    .orElse(null);
            statuses.add(new Status(name, pid, settings.ports().get(name), table.state(name) == State.UP));
        }
        return statuses;
    }

    public void requireUp(Component component) throws IOException {
        if (table.state(component.name()) != State.UP) {
            String remedy = inState(State::isRunning).isEmpty() ? "up" : "start " + component.name();
            throw new LauncherException(
                    "%s is not up in %s. Run `./parley %s`.".formatted(component.name(), data.root(), remedy));
        }
    }

    public void requireDown() throws IOException {
        if (!inState(State::isRunning).isEmpty()) {
            throw new LauncherException("Parley is running in %s. Run `./parley down` first.".formatted(data.root()));
        }
    }

    /** Keeps other launchers from starting or stopping anything. Its holder never sees a restore half made. */
    public Closeable lock() throws IOException {
        Closeable lock = Lock.acquire(
                data.stackLock(), () -> System.err.println("Waiting for another parley command to finish..."));
        new Replacement(data).finish();
        return lock;
    }

    public Context context() throws IOException {
        return new Context(source, data, Settings.read(data.settings()), Secrets.read(data.secrets()));
    }

    private void requireExists() {
        if (!data.exists()) {
            throw new LauncherException("There is no stack in %s. Run `./parley up`.".formatted(data.root()));
        }
    }

    private void forgetDead(List<Component> components) throws IOException {
        for (Component component : components) {
            if (table.state(component.name()) == State.DIED) {
                shutdown.forget(component);
            }
        }
    }

    private void startOrStop(List<Component> toStart, List<Component> toStopOnFailure)
            throws IOException, InterruptedException {
        forgetDead(toStart);
        try {
            new Startup(context(), table, out).run(toStart);
        } catch (IOException | InterruptedException | RuntimeException e) {
            shutdown.stop(toStopOnFailure);
            throw e;
        }
    }

    private boolean hasEnded() throws IOException {
        if (inState(State.DIED::equals).isEmpty() && !inState(State::isRunning).isEmpty()) {
            return false;
        }
        // A process that `stop` is ending looks dead for a moment, so judge only when no other launcher is at work.
        try (var unused = Lock.acquire(data.stackLock())) {
            List<Component> dead = inState(State.DIED::equals);
            if (!dead.isEmpty()) {
                String name = dead.get(0).name();
                throw new LauncherException(name + " died. " + data.log(name).excerpt());
            }
            return inState(State::isRunning).isEmpty();
        }
    }

    private List<Component> inState(Predicate<State> wanted) throws IOException {
        var found = new ArrayList<Component>();
        for (Component component : ALL) {
            if (wanted.test(table.state(component.name()))) {
                found.add(component);
            }
        }
        return found;
    }
}
