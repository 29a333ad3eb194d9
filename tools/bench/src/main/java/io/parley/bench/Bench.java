package io.parley.bench;

import io.parley.bench.ejabberd.Ejabberd;
import io.parley.bench.parley.LocalParley;
import io.parley.launcher.files.DataFolder;
import io.parley.launcher.files.Installation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's entry point. See docs/performance.md. */
@Command(name = "parley bench", description = "Measure Parley, and ejabberd if it is installed.")
public final class Bench implements Callable<Integer> {
    @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
    Set<Part> parts = EnumSet.noneOf(Part.class);

    @Mixin
    BenchOptions options = new BenchOptions();

    @Option(names = "--alone", description = "Leave ejabberd out.")
    boolean alone;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "A stack to use and to fill with data (default: a new one, deleted afterwards).")
    @Nullable
    Path data;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "off");
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr().println("parley: " + failure.getMessage());
                    return CommandLine.ExitCode.SOFTWARE;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        options.check();
        Installation source = Installation.locate();
        Path folder = data != null
                ? data.toAbsolutePath().normalize()
                : source.root()
                        .resolve("target/bench-" + ProcessHandle.current().pid());
        LocalParley stack = new LocalParley(source, new DataFolder(folder));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanUp(stack, folder)));
        Results results = new Results();
        stack.start();
        Set<Part> chosen = parts.isEmpty() ? EnumSet.allOf(Part.class) : parts;
        new Run(stack, options, results, chosen).measure(!Collections.disjoint(chosen, Part.compared()) && hasPeer());
        results.print();
        return results.hasFailures() ? CommandLine.ExitCode.SOFTWARE : CommandLine.ExitCode.OK;
    }

    private boolean hasPeer() {
        if (!alone && !Ejabberd.isInstalled()) {
            System.err.println("To compare, install Debian's ejabberd and erlang-p1-pgsql.");
        }
        return !alone && Ejabberd.isInstalled();
    }

    /** As a shutdown hook, so that Ctrl-C leaves nothing running either. */
    private void cleanUp(LocalParley stack, Path folder) {
        try {
            stack.stop();
            // A stack that is left running may have a process that was restarted from here.
            Collection<ProcessHandle> left = stack.processes().values();
            ProcessHandle.current()
                    .descendants()
                    .filter(process -> !left.contains(process))
                    .forEach(ProcessHandle::destroyForcibly);
            if (data == null) {
                FileUtils.deleteDirectory(folder.toFile());
            }
        } catch (IOException | InterruptedException e) {
            System.err.println("parley: Could not clean up " + folder + ": " + e);
        }
    }
}
