package io.parley.launcher.process;

import com.google.common.base.Splitter;
import io.parley.launcher.LauncherException;
import io.parley.launcher.files.Log;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A program to run. Secrets belong in its environment: every user of the machine can read its arguments. */
public final class Command {
    /** Nothing else is inherited: a stray {@code KC_*}, {@code QUARKUS_*} or {@code PG*} would change a server. */
    private static final Set<String> INHERITED = Set.of("PATH", "HOME", "TMPDIR", "TZ", "LANG", "LC_ALL", "LC_CTYPE");

    /** Processes that take turns on few cores lose their address translations at each switch. */
    private static final List<String> LARGE_PAGES =
            System.getProperty("os.name").equals("Linux") ? List.of("-XX:+UseTransparentHugePages") : List.of();

    /** With the JDK's own limits, compiling takes three times the processor time: half of two cores, for minutes. */
    private static final List<String> LESS_INLINING = List.of(
            "-XX:MaxInlineLevel=5", "-XX:C1MaxInlineLevel=5", "-XX:FreqInlineSize=100", "-XX:InlineSmallCode=600");

    public static final int SMALL_HEAP_MEGABYTES = 96;

    private final Path workingFolder;
    private final List<String> arguments = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>();

    public Command(Path workingFolder) {
        this.workingFolder = workingFolder;
    }

    /** The launcher's own JDK, set up to share a small machine with many others. */
    public static Command java(Path workingFolder, int maxHeapMegabytes) {
        return java(workingFolder, SMALL_HEAP_MEGABYTES, maxHeapMegabytes);
    }

    public static Command java(Path workingFolder, int firstHeapMegabytes, int maxHeapMegabytes) {
        return new Command(workingFolder)
                .with(Path.of(System.getProperty("java.home"), "bin", "java").toString())
                .with("-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError", "-XX:-UsePerfData")
                .with("-Xms" + firstHeapMegabytes + "m", "-Xmx" + maxHeapMegabytes + "m")
                .with("-XX:MetaspaceSize=192m") // Or loading classes sets off one full collection after another.
                .with(LARGE_PAGES)
                .with(LESS_INLINING)
                .with(usersJavaOptions())
                .with("-Dfile.encoding=UTF-8", "-Djava.net.preferIPv4Stack=true")
                .env("MALLOC_ARENA_MAX", "2");
    }

    private static List<String> usersJavaOptions() {
        String options = System.getenv().getOrDefault("PARLEY_JAVA_OPTIONS", "");
        return Splitter.on(' ').omitEmptyStrings().splitToList(options);
    }

    public Command with(String... more) {
        return with(List.of(more));
    }

    public Command with(List<String> more) {
        arguments.addAll(more);
        return this;
    }

    public Command env(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public Command env(Map<String, String> variables) {
        environment.putAll(variables);
        return this;
    }

    /** Starts a server that can outlive the launcher and its terminal. */
    public ProcessId spawn(Log log) throws IOException {
        return ProcessId.of(start(Redirect.appendTo(log.file().toFile())).pid());
    }

    /** Runs a tool to its end. The task completes the sentence "Could not …". */
    public void run(String task, Log log) throws IOException, InterruptedException {
        if (exitStatus(Redirect.appendTo(log.file().toFile())) != 0) {
            throw new LauncherException("Could not %s. %s".formatted(task, log.excerpt()));
        }
    }

    public boolean succeeds() throws IOException, InterruptedException {
        return exitStatus(Redirect.DISCARD) == 0;
    }

    private int exitStatus(Redirect output) throws IOException, InterruptedException {
        Process process = start(output);
        try {
            return process.waitFor();
        } catch (InterruptedException e) {
            process.destroyForcibly().waitFor();
            throw e;
        }
    }

    private Process start(Redirect output) throws IOException {
        var commandLine = new ArrayList<>(newSession());
        commandLine.addAll(arguments);
        var builder = new ProcessBuilder(commandLine)
                .directory(workingFolder.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectOutput(output)
                .redirectErrorStream(true);
        builder.environment().keySet().retainAll(INHERITED);
        builder.environment().putAll(environment);
        return builder.start();
    }

    /**
     * A prefix that keeps the terminal's Ctrl-C and hang-up from the program, which keeps its pid. macOS has no
     * {@code setsid}, but it has Perl.
     */
    private static List<String> newSession() {
        return isOnPath("setsid")
                ? List.of("setsid")
                : List.of("perl", "-MPOSIX", "-e", "setsid; exec { $ARGV[0] } @ARGV; exit 127", "--");
    }

    private static boolean isOnPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }
}
