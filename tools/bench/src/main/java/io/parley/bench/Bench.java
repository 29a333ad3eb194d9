package io.parley.bench;

import io.parley.bench.drive.Driver;
import io.parley.bench.ejabberd.Ejabberd;
import io.parley.bench.parley.LocalParley;
import io.parley.bench.workload.Figure;
import io.parley.launcher.LauncherException;
import io.parley.launcher.files.DataFolder;
import io.parley.launcher.files.Installation;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's entry point. See docs/performance.md. */
@Command(name = "parley bench", description = "Measure Parley, and ejabberd if it is installed.")
public final class Bench implements Callable<Integer> {
    @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
    Set<Part> parts = EnumSet.noneOf(Part.class);

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Before each workload (default: 90).")
    int warmUp = 90;

    @Option(names = "--seconds", paramLabel = "SECONDS", description = "For each workload (default: 30).")
    int seconds = 30;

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
    public Integer call() throws IOException, InterruptedException, SQLException {
        if (warmUp < 0 || seconds < 1) {
            throw new LauncherException("--warm-up must be 0 or more, and --seconds 1 or more.");
        }
        Installation source = Installation.locate();
        Path folder = data != null
                ? data.toAbsolutePath().normalize()
                : source.root()
                        .resolve("target/bench-" + ProcessHandle.current().pid());
        LocalParley stack = new LocalParley(source, new DataFolder(folder));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanUp(stack, folder)));
        stack.start();
        try (Driver driver = new Driver()) {
            Set<Part> chosen = parts.isEmpty() ? EnumSet.allOf(Part.class) : EnumSet.copyOf(parts);
            Run run = new Run(driver, stack, chosen, Duration.ofSeconds(warmUp), Duration.ofSeconds(seconds));
            List<Figure> parley = run.ofParley();
            System.out.println(Table.of(parley, hasPeer() ? run.ofEjabberd() : List.of()));
        }
        return CommandLine.ExitCode.OK;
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
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            if (data == null) {
                FileUtils.deleteDirectory(folder.toFile());
            }
        } catch (IOException | InterruptedException e) {
            System.err.println("parley: Could not clean up " + folder + ": " + e);
        }
    }
}
