package io.parley.acceptance.chart;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.Quantity;
import io.parley.acceptance.support.Launcher;
import io.parley.acceptance.support.TestStack;
import io.parley.chart.Workload;
import io.parley.testing.Eventually;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process that stands for a service's pod: the stack's own build, with no variable but those that it is given. */
record Pod(Workload workload, Map<String, String> environment, Process process, Path logFile) {
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    static final int NO_ANSWER = 0;

    static Pod start(Workload workload, Map<String, String> environment, Path folder) throws IOException {
        Path jar = TestStack.LAUNCHER.data().resolve("programs/" + workload.component() + "/quarkus-run.jar");
        Path log = folder.resolve(workload.component() + ".log");
        Quantity memory = workload.main().getResources().getLimits().get("memory");
        ProcessBuilder command = new ProcessBuilder(
                        Launcher.JAVA.toString(),
                        "-XX:MaxRAM=" + memory.getNumericalAmount().longValue(),
                        "-jar",
                        jar.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.command().addAll(1, Launcher.QUICK_START);
        command.environment().clear();
        command.environment().putAll(environment);
        return new Pod(workload, environment, command.start(), log);
    }

    static int statusOf(String url) {
        try {
            HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                    .timeout(Eventually.TIMEOUT)
                    .build();
            return HTTP.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
        } catch (IOException e) {
            return NO_ANSWER;
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    int port() {
        return Integer.parseInt(environment.get("QUARKUS_HTTP_PORT"));
    }

    String url() {
        return "http://" + Relocation.LOOPBACK + ":" + port();
    }

    int probe(Probe probe) {
        return statusOf("http://" + Relocation.LOOPBACK + ":" + environment.get("QUARKUS_MANAGEMENT_PORT")
                + probe.getHttpGet().getPath());
    }

    int readiness() {
        return probe(workload.main().getReadinessProbe());
    }

    /** As patient as the kubelet would be. */
    void awaitReady() {
        Probe startup = workload.main().getStartupProbe();
        Eventually.holdsWithin(
                Duration.ofSeconds((long) startup.getPeriodSeconds() * startup.getFailureThreshold()), () -> {
                    if (!process.isAlive()) {
                        throw new IllegalStateException(workload + " has ended:\n" + log());
                    }
                    assertThat(readiness())
                            .as("%s's readiness; see %s", workload, logFile)
                            .isEqualTo(200);
                });
    }

    void awaitEnd() throws InterruptedException {
        assertThat(process.waitFor(workload.pod().getTerminationGracePeriodSeconds(), TimeUnit.SECONDS))
                .as("%s ends within its grace period", workload)
                .isTrue();
    }

    String log() {
        try {
            return Files.readString(logFile);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The environment holds secrets. */
    @Override
    public String toString() {
        return workload.component();
    }
}
