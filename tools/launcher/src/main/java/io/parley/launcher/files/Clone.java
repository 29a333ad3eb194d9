package io.parley.launcher.files;

import io.parley.launcher.LauncherException;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;

/** The checkout that this launcher was built in, and what Maven left there. */
public record Clone(Path launcherJar) {
    public static Clone locate() {
        try {
            return new Clone(Path.of(Clone.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (URISyntaxException e) {
            throw new LauncherException("Cannot tell where the launcher's jar is.", e);
        }
    }

    /** The jar is in {@code tools/launcher/target}. */
    public Path root() {
        return launcherJar.resolveSibling("../../..").normalize();
    }

    public Path realm() {
        return root().resolve("auth/realm/parley-realm.json");
    }

    public Path application(String module) {
        Path application = root().resolve(module).resolve("target/quarkus-app");
        if (!Files.exists(application.resolve("quarkus-run.jar"))) {
            throw new LauncherException("%s is not built. Run: mvn package -pl %s -am".formatted(module, module));
        }
        return application;
    }

    public Distribution postgres() throws IOException {
        return distribution("postgres-" + manifestEntry("Postgres-Version"), ".jar");
    }

    public Distribution keycloak() throws IOException {
        return distribution("keycloak-" + manifestEntry("Keycloak-Version"), ".tar.gz");
    }

    /** The launcher's libraries, by the manifest: the folder may also hold versions from earlier builds. */
    public List<Path> libraries() throws IOException {
        return Arrays.stream(manifestEntry("Class-Path").split(" "))
                .map(launcherJar::resolveSibling)
                .toList();
    }

    private Distribution distribution(String name, String extension) {
        return new Distribution(name, launcherJar.resolveSibling("dist").resolve(name + extension));
    }

    private String manifestEntry(String key) throws IOException {
        try (var jar = new JarFile(launcherJar.toFile())) {
            return jar.getManifest().getMainAttributes().getValue(key);
        }
    }

    /** A packed server. Its name includes its version. */
    public record Distribution(String name, Path archive) {}
}
