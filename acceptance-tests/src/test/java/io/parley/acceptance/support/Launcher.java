package io.parley.acceptance.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs a launcher's commands on one data folder. */
public record Launcher(List<String> program, Map<String, String> environment, Path data) {
    public static final Path ROOT =
            Path.of(System.getProperty("parley.root", "..")).toAbsolutePath().normalize();

    public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    /**
     * A dozen short-lived JVMs on few cores lose more to the optimising compiler, and to profiling for it, than they gain. RSA
     * is the exception: it takes 13 ms to sign without it, and 2 ms with it. Verifying classes is a tenth of each start.
     */
    public static final List<String> QUICK_START = List.of(
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-XX:-C1ProfileCalls",
            "-XX:-C1ProfileVirtualCalls",
            "-XX:-C1ProfileInlinedCalls",
            "-XX:-C1ProfileBranches",
            "-XX:-C1ProfileCheckcasts",
            "-XX:Tier4InvocationThreshold=5000000",
            "-XX:Tier4MinInvocationThreshold=600000",
            "-XX:Tier4CompileThreshold=15000000",
            "-XX:Tier4BackEdgeThreshold=40000000",
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=CompileThresholdScaling,java.math.BigInteger::*,0.001");

    public record Result(int exitCode, String out, String err) {
        public static Result of(ProcessBuilder command) {
            try {
                Path err = Files.createTempFile("parley", ".err");
                Process process = command.redirectError(err.toFile()).start();
                String out = new String(process.getInputStream().readAllBytes(), UTF_8);
                Result result = new Result(process.waitFor(), out, Files.readString(err));
                Files.delete(err);
                return result;
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException("Cannot run " + command.command(), e);
            }
        }
    }

    /** The checkout's launcher. */
    public Launcher(Path data) {
        this(
                List.of(
                        JAVA.toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        ROOT.resolve("tools/launcher/target/parley-launcher.jar")
                                .toString()),
                Map.of(),
                data);
    }

    public Launcher on(Path otherData) {
        return new Launcher(program, environment, otherData);
    }

    public Launcher with(Map<String, String> settings) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.putAll(settings);
        return new Launcher(program, changed, data);
    }

    /** Gives what the command printed, and fails the test unless it succeeded. */
    public String run(String... arguments) {
        Result result = attempt(arguments);
        assertThat(result.exitCode())
                .as("parley %s:%n%s%s", arguments[0], result.out(), result.err())
                .isZero();
        return result.out();
    }

    public Result attempt(String... arguments) {
        return Result.of(command(arguments));
    }

    /** For a test that talks to the command while it runs. */
    public ProcessBuilder command(String... arguments) {
        List<String> command = new ArrayList<>(program);
        command.addAll(List.of(arguments));
        command.addAll(List.of("--data", data.toString()));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(environment);

        builder.environment().put("PARLEY_JAVA_OPTIONS", String.join(" ", QUICK_START));
        return builder;
    }
}
