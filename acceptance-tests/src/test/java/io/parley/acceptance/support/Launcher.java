package io.parley.acceptance.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the launcher's commands on one data folder. */
public record Launcher(Path data) {
    public static final Path ROOT =
            Path.of(System.getProperty("parley.root", "..")).toAbsolutePath().normalize();

    public record Result(int exitCode, String out, String err) {}

    /** Gives what the command printed, and fails the test unless it succeeded. */
    public String run(String... arguments) {
        Result result = attempt(arguments);
        assertThat(result.exitCode())
                .as("parley %s:%n%s%s", arguments[0], result.out(), result.err())
                .isZero();
        return result.out();
    }

    public Result attempt(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                ROOT.resolve("tools/launcher/target/parley-launcher.jar").toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--data", data.toString()));
        try {
            Path err = Files.createTempFile("parley", ".err");
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(err.toFile());
            // A dozen short-lived JVMs on few cores lose more to the optimising compiler than they gain.
            builder.environment().put("PARLEY_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
            Process process = builder.start();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            Result result = new Result(process.waitFor(), out, Files.readString(err));
            Files.delete(err);
            return result;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("Cannot run the launcher", e);
        }
    }
}
