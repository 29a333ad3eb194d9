package io.parley.acceptance.support;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.launcher.LauncherJson;
import io.parley.launcher.files.DataFolder;
import io.parley.launcher.files.Installation;
import io.parley.launcher.stack.Stack;
import io.parley.launcher.token.LocalTokens;
import io.parley.launcher.token.TokenArguments;
import io.parley.testing.Eventually;
import io.parley.testing.JsonNodes;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * The one running Parley that all tests share. It is started from the {@link ReleaseArchive} archive, on free
 * ports and with two replicas of each service, and stopped when the tests end. With {@code -Dparley.data=DIR}, the stack
 * already running from that folder is used and left running.
 */
public final class TestStack {
    private static final int REPLICAS = 2;
    private static final String ATTACHED_TO = System.getProperty("parley.data");

    public static final Map<String, String> WORKSPACES = Map.of("PARLEY_WORKSPACES", "true");
    public static final Launcher LAUNCHER = attachOrStart();

    /** For what tests ask most often, since each run of the launcher costs a second. */
    private static final Stack STACK = new Stack(Installation.locate(), new DataFolder(LAUNCHER.data()), System.out);

    private static JsonNode status = readStatus();

    private TestStack() {}

    public static String url() {
        return urlOf("gateway");
    }

    public static String urlOf(String process) {
        return "http://127.0.0.1:" + portOf(process);
    }

    public static int portOf(String process) {
        return find(status, process).path("port").asInt();
    }

    public static String secret(String key) {
        try (Reader reader = Files.newBufferedReader(LAUNCHER.data().resolve("secrets.properties"))) {
            Properties secrets = new Properties();
            secrets.load(reader);
            return requireNonNull(secrets.getProperty(key), key);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The names of a service's processes, such as {@code streaming} and {@code streaming-2}. */
    public static List<String> replicasOf(String service) {
        List<String> names = JsonNodes.each(status, "name").stream()
                .filter(name -> name.matches(service + "(-\\d+)?"))
                .toList();
        assertThat(names).as("the processes of %s", service).isNotEmpty();
        return names;
    }

    /** Stops every replica of a service, or one of the servers, for the length of a step. */
    public static void without(String service, Runnable step) {
        stop(replicasOf(service));
        try {
            step.run();
        } finally {
            start(replicasOf(service));
        }
    }

    /** Runs a service with more settings, on one replica, for the length of a step. */
    public static void configured(String service, Map<String, String> settings, Runnable step) {
        without(service, () -> {
            LAUNCHER.with(settings).run("start", service);
            try {
                step.run();
            } finally {
                stop(List.of(service));
            }
        });
    }

    /** Freezes every replica of a service, or one of the servers, for the length of a step. */
    public static void frozen(String service, Runnable step) {
        Freeze freeze = Freeze.of(handlesOf(replicasOf(service)));
        try {
            step.run();
        } finally {
            freeze.thaw();
        }
    }

    public static List<ProcessHandle> handlesOf(List<String> processes) {
        JsonNode now = readStatus();
        return processes.stream()
                .map(name ->
                        ProcessHandle.of(find(now, name).path("pid").asLong()).orElseThrow())
                .toList();
    }

    /** As {@code kill -9} does, to this one process. */
    public static void kill(String process) {
        handlesOf(List.of(process)).forEach(ProcessHandle::destroyForcibly);
        Eventually.holds(() ->
                assertThat(find(readStatus(), process).path("pid").isNumber()).isFalse());
    }

    public static void stop(List<String> processes) {
        runOn(processes, "stop");
    }

    public static void start(List<String> processes) {
        runOn(processes, "start");
    }

    /** Does not wait for them to be ready. */
    public static void launch(List<String> processes) {
        runOn(processes, "start", "--no-wait");
    }

    /** For after {@code down}. Little runs after that on a stack of the tests' own, so one replica will do there. */
    public static void upAgain(Map<String, String> settings) {
        int replicas = isAttached() ? replicasOf("streaming").size() : 1;
        up(LAUNCHER.with(settings), portOf("gateway"), replicas);
        status = readStatus();
    }

    public static boolean isAttached() {
        return ATTACHED_TO != null;
    }

    public static JsonNode readStatus() {
        try {
            return JsonNodes.parse(LauncherJson.write(STACK.status()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@code parley token} does. With no names, the one token is the app's own. */
    public static synchronized List<String> tokens(String app, List<String> usernames) {
        try {
            return LocalTokens.issue(STACK, TokenArguments.of(app, List.of(), usernames));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("Cannot get tokens", e);
        }
    }

    private static void runOn(List<String> processes, String... command) {
        LAUNCHER.run(Stream.concat(Stream.of(command), processes.stream()).toArray(String[]::new));
    }

    private static void up(Launcher launcher, int port, int replicas) {
        launcher.run("up", "--detach", "--port", Integer.toString(port), "--replicas", Integer.toString(replicas));
    }

    private static JsonNode find(JsonNode processes, String name) {
        return processes
                .valueStream()
                .filter(process -> process.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Launcher attachOrStart() {
        if (ATTACHED_TO != null) {
            return new Launcher(Launcher.ROOT.resolve(ATTACHED_TO));
        }
        Launcher launcher = ReleaseArchive.unpack();
        up(launcher, freePort(), REPLICAS);
        return launcher;
    }

    /** Below the ephemeral range, where no outgoing connection can take it while the gateway is stopped. */
    private static int freePort() {
        for (int port = 8_100; ; port++) {
            try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return probe.getLocalPort();
            } catch (IOException taken) {
                assertThat(port).as("a free port").isLessThan(9_999);
            }
        }
    }
}
