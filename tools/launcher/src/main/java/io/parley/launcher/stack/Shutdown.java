package io.parley.launcher.stack;

import static io.parley.launcher.component.Components.KAFKA;
import static io.parley.launcher.component.Components.POSTGRES;
import static java.util.stream.Collectors.joining;

import io.parley.launcher.LauncherException;
import io.parley.launcher.Poll;
import io.parley.launcher.component.Component;
import io.parley.launcher.files.DataFolder;
import io.parley.launcher.process.ClassArchive;
import io.parley.launcher.process.ProcessId;
import io.parley.launcher.process.ProcessTable;
import io.parley.launcher.process.Signal;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Stops components: with their stop signal, and with KILL if that takes too long. */
record Shutdown(DataFolder data, ProcessTable table, PrintStream out) {
    private static final Duration GRACE = Duration.ofSeconds(20);

    /** More, for each JVM that writes its class archive as it ends. */
    private static final Duration ARCHIVING = Duration.ofSeconds(15);

    private record Running(Component component, ProcessId process) {}

    /** Returns false if none of them was running. */
    boolean stop(List<Component> components) throws IOException, InterruptedException {
        var running = new ArrayList<Running>();
        for (Component component : components) {
            table.process(component.name())
                    .filter(ProcessId::isAlive)
                    .ifPresent(process -> running.add(new Running(component, process)));
        }
        if (!running.isEmpty()) {
            String names = running.stream().map(each -> each.component().name()).collect(joining(", "));
            out.printf("Stopping %s...%n", names);
        }
        // The stores go last, so that the others can finish their work.
        Predicate<Running> isStore = each -> List.of(POSTGRES, KAFKA).contains(each.component());
        stopTogether(running.stream().filter(isStore.negate()).toList());
        stopTogether(running.stream().filter(isStore).toList());
        for (Component component : components) {
            forget(component);
        }
        return !running.isEmpty();
    }

    /** Takes a component that is no longer running off the table. */
    void forget(Component component) throws IOException {
        ProcessId ended = table.process(component.name()).orElse(null);
        if (ended != null) {
            component.cleanUpAfter(ended, data);
            table.markStopped(component.name());
        }
    }

    private void stopTogether(List<Running> group) throws IOException, InterruptedException {
        for (Running each : group) {
            each.component().stopSignal().send(each.process());
        }
        List<ClassArchive> archives = group.stream()
                .map(each -> data.classArchive(each.component().name()))
                .filter(ClassArchive::isDue)
                .toList();
        if (awaitExit(group, GRACE.plus(ARCHIVING.multipliedBy(archives.size())))) {
            for (ClassArchive archive : archives) {
                archive.finish();
            }
            return;
        }
        for (Running each : group) {
            Signal.KILL.send(each.process());
        }
        if (!awaitExit(group, GRACE)) {
            throw new LauncherException("Some processes would not stop. `./parley status` shows which.");
        }
    }

    private static boolean awaitExit(List<Running> group, Duration timeout) throws IOException, InterruptedException {
        return Poll.until(timeout, () -> group.stream().map(Running::process).noneMatch(ProcessId::isAlive));
    }
}
