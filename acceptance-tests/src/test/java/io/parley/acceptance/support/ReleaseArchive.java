package io.parley.acceptance.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The release archive, unpacked outside the checkout in a path with a space. While its stack runs,
 * {@code acceptance-tests/target/stack} links to the data folder. Afterwards it holds the logs.
 */
final class ReleaseArchive {
    private static final Path SIGNPOST = Launcher.ROOT.resolve("acceptance-tests/target/stack");
    private static final String PREFIX = "parley test ";

    /** All that is on the PATH. */
    private static final List<String> SYSTEM_TOOLS =
            List.of("dirname", "readlink", "locale", "setsid", "perl", "setpriv", "unshare", "test");

    private final Path folder;

    private ReleaseArchive(Path folder) {
        this.folder = folder;
    }

    /** Gives its launcher. When the tests end, its stack is stopped and it is removed. */
    static Launcher unpack() {
        try {
            removeLeftovers();
            ReleaseArchive release = new ReleaseArchive(Files.createTempDirectory(PREFIX));
            release.fill();
            Runtime.getRuntime().addShutdownHook(new Thread(release::remove));
            return release.launcher();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Of a run that was killed. */
    private static void removeLeftovers() throws IOException {
        if (Files.isSymbolicLink(SIGNPOST) && Files.exists(SIGNPOST)) {
            Path unpacked = Files.readSymbolicLink(SIGNPOST).getParent();
            assertThat(unpacked.getFileName().toString()).startsWith(PREFIX);
            new ReleaseArchive(unpacked).remove();
        }
        run("rm", "-rf", SIGNPOST.toString());
    }

    private void fill() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        String archive = System.getProperty("parley.release");
        assertThat(archive).as("the archive that Maven names in parley.release").isNotNull();
        run("tar", "-xf", archive, "--strip-components=1", "-C", folder.toString());
        Files.createDirectory(tools());
        for (String tool : SYSTEM_TOOLS) {
            for (Path found : onPath(tool).limit(1).toList()) {
                Files.createSymbolicLink(tools().resolve(tool), found);
            }
        }
        Files.createSymbolicLink(SIGNPOST, Files.createDirectory(data()));
    }

    private Launcher launcher() {
        Map<String, String> environment = new HashMap<>(Collector.settings());
        environment.put("PARLEY_AUTOMATION_ALLOWED_NETWORKS", "127.0.0.1/32");
        environment.put("PARLEY_AUTOMATION_RETRIES", "1s,2s,4s");
        environment.put("PARLEY_AUTOMATION_SMTP_URL", MailServer.url());
        // Few processes start often enough to repay the writing of an archive.
        environment.put("PARLEY_CLASS_ARCHIVES", "false");
        environment.put("PATH", tools().toString());
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        return new Launcher(List.of(folder.resolve("bin/parley").toString()), environment, data());
    }

    private void remove() {
        launcher().run("down");
        run("rm", "-rf", SIGNPOST.toString());
        if (Files.exists(data().resolve("logs"))) {
            run("mkdir", SIGNPOST.toString());
            run("mv", data().resolve("logs").toString(), SIGNPOST.toString());
        }
        run("rm", "-rf", folder.toString());
    }

    private Path data() {
        return folder.resolve(".parley");
    }

    private Path tools() {
        return folder.resolve("system-tools");
    }

    private static Stream<Path> onPath(String tool) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(each -> Path.of(each, tool).toAbsolutePath())
                .filter(Files::isExecutable);
    }

    private static void run(String... command) {
        Launcher.Result result = Launcher.Result.of(new ProcessBuilder(command));
        assertThat(result.exitCode()).as("%s: %s", command[0], result.err()).isZero();
    }
}
