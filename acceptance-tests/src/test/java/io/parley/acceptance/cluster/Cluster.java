package io.parley.acceptance.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.faults.clients.FaultWorkload;
import io.parley.acceptance.support.AccessLoss;
import io.parley.acceptance.support.Launcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The cluster that {@code tools/cluster/test} has prepared, and that {@code KUBECONFIG} names. */
final class Cluster {
    static final Path WORK = Path.of(System.getProperty("cluster.work"));
    static final String IMAGES = System.getProperty("cluster.images");
    static final String ADDRESS = System.getProperty("cluster.address");
    static final String INGRESS_CLASS = System.getProperty("cluster.ingress-class");
    static final String GATEWAY_CLASS = System.getProperty("cluster.gateway-class");

    /** The name on the certificate. Keycloak is at {@code auth.} before it. */
    static final String HOST = "parley.example.com";

    static final String URL = "https://" + HOST;

    /** At full speed, the fault suite's clients take one of the two cores on which ten pods must start. */
    private static final int SLOWDOWN = 4;

    private Cluster() {}

    /** They use only what the first release has too. */
    static FaultWorkload startClients(long seed) {
        return new FaultWorkload(seed, SLOWDOWN, List.of(AccessLoss.WHOLE_LIST));
    }

    /** Gives what the command printed, and fails the check unless it succeeded. */
    static String run(List<String> command) {
        Launcher.Result result = Launcher.Result.of(new ProcessBuilder(command));
        assertThat(result.exitCode())
                .as("%s%n%s%s", String.join(" ", command), result.out(), result.err())
                .isZero();
        return result.out();
    }

    /** A run is long, so it tells its steps. */
    static void say(String step) {
        System.out.println(timeAt(System.nanoTime()) + " " + step);
    }

    /** As the pods' logs have it. */
    static LocalTime timeAt(long nanoTime) {
        return LocalTime.now(ZoneOffset.UTC)
                .minusNanos(System.nanoTime() - nanoTime)
                .truncatedTo(ChronoUnit.SECONDS);
    }

    static Path write(String name, String content) {
        try {
            Path file = WORK.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(String name) {
        try {
            return Files.readString(WORK.resolve(name)).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
