package io.parley.launcher.stack;

import static io.parley.launcher.component.Components.GATEWAY;
import static io.parley.launcher.component.Components.POSTGRES;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;

import io.parley.launcher.LauncherException;
import io.parley.launcher.Poll;
import io.parley.launcher.component.Component;
import io.parley.launcher.component.Context;
import io.parley.launcher.component.Service;
import io.parley.launcher.process.ProcessId;
import io.parley.launcher.process.ProcessTable;
import io.parley.launcher.process.ProcessTable.State;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;

/** Starts components concurrently, and gives up on all of them at the first failure. */
final class Startup {
    private static final long WATCH_INTERVAL_MILLIS = 200;

    private final Context context;
    private final ProcessTable table;
    private final PrintStream out;
    private final long startNanos = System.nanoTime();

    Startup(Context context, ProcessTable table, PrintStream out) {
        this.context = context;
        this.table = table;
        this.out = out;
    }

    void run(List<Component> components) throws IOException, InterruptedException {
        for (Component component : components) {
            if (table.state(component.name()) == State.STOPPED) {
                component.portNames().forEach(this::requireFreePort);
            }
        }
        out.printf(
                "Starting %s...%n",
                String.join(", ", components.stream().map(Component::name).toList()));
        ExecutorService servers = Executors.newCachedThreadPool();
        // A few at a time, or the slowest server would get too little of the machine, and finish long after them.
        ExecutorService services =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors() + 1);
        try {
            var finished = new LinkedBlockingQueue<Future<Component>>();
            for (Component component : components) {
                var unused = new ExecutorCompletionService<>(
                                component instanceof Service ? services : servers, finished)
                        .submit(() -> start(component));
            }
            for (int i = 0; i < components.size(); i++) {
                report(awaitNext(finished, components));
            }
        } finally {
            // The caller cleans up next, and no thread may spawn a process after that.
            servers.shutdownNow();
            services.shutdownNow();
            servers.awaitTermination(1, MINUTES);
            services.awaitTermination(1, MINUTES);
        }
    }

    void launch(List<Component> components) throws IOException, InterruptedException {
        for (Component component : components) {
            if (table.state(component.name()) == State.STOPPED) {
                component.portNames().forEach(this::requireFreePort);
                component.install(context);
                spawn(component);
            }
        }
    }

    private void spawn(Component component) throws IOException, InterruptedException {
        String name = component.name();
        table.markStarting(name, component.prepare(context).spawn(context.data().log(name)));
    }

    private void requireFreePort(String portName) {
        int port = context.settings().port(portName);
        if (!Ports.isFree(port)) {
            String remedy = portName.equals(GATEWAY.name())
                    ? "choose another with `./parley up --port`"
                    : "run `./parley down` and `./parley up`, which picks another";
            throw new LauncherException("%s cannot listen on port %d: it is taken or not allowed. Free it, or %s."
                    .formatted(portName, port, remedy));
        }
    }

    private Component start(Component component) throws IOException, InterruptedException {
        String name = component.name();
        // One that is already starting was left by a launcher that was killed, and only has to be seen through.
        if (table.state(name) == State.STOPPED) {
            component.install(context);
            while (component.hasDatabase() && table.state(POSTGRES.name()) != State.UP) {
                Poll.pause();
            }
            spawn(component);
        }
        ProcessId process = table.process(name).orElseThrow();
        if (!ReadyTimeout.DEFAULT.await(() -> component.isReady(context), process::cpuTime)) {
            throw failure(
                    name,
                    "was not ready after %d minutes"
                            .formatted(Duration.ofNanos(System.nanoTime() - startNanos)
                                    .toMinutes()));
        }
        component.provision(context);
        table.markUp(name);
        return component;
    }

    private Component awaitNext(BlockingQueue<Future<Component>> starts, List<Component> components)
            throws IOException, InterruptedException {
        while (true) {
            Future<Component> finished = starts.poll(WATCH_INTERVAL_MILLIS, MILLISECONDS);
            requireNoneDied(components);
            if (finished != null) {
                return outcomeOf(finished);
            }
        }
    }

    private void requireNoneDied(List<Component> components) throws IOException {
        for (Component component : components) {
            if (table.state(component.name()) == State.DIED) {
                throw failure(component.name(), "died during the start");
            }
        }
        boolean needsPostgres = components.stream().anyMatch(Component::hasDatabase);
        if (needsPostgres && table.state(POSTGRES.name()) == State.DIED) {
            throw failure(POSTGRES.name(), "died");
        }
    }

    private static Component outcomeOf(Future<Component> finished) throws IOException, InterruptedException {
        try {
            return finished.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private void report(Component ready) {
        out.printf(
                "  %-12s ready on port %-5d after %d s%n",
                ready.name(),
                context.settings().port(ready.name()),
                Duration.ofNanos(System.nanoTime() - startNanos).toSeconds());
    }

    private LauncherException failure(String name, String what) throws IOException {
        return new LauncherException(
                "%s %s. %s".formatted(name, what, context.data().log(name).excerpt()));
    }
}
