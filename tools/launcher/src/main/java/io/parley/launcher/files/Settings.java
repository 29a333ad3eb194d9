package io.parley.launcher.files;

import io.parley.launcher.LauncherException;
import io.parley.launcher.LauncherJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** What the last {@code up} decided, remembered for the commands that follow it. */
public record Settings(Map<String, Integer> ports, boolean rateLimits, int replicas, boolean messagingOnly) {
    /** The only address that anything listens on. */
    public static final String HOST = "127.0.0.1";

    public Settings {
        replicas = Math.max(replicas, 1); // A file may not have the field.
    }

    public static Settings read(Path file) throws IOException {
        return Files.exists(file)
                ? LauncherJson.read(Files.readString(file), Settings.class)
                : new Settings(Map.of(), true, 1, false);
    }

    public void write(Path file) throws IOException {
        AtomicFiles.write(file, LauncherJson.write(this));
    }

    public int port(String name) {
        Integer port = ports.get(name);
        if (port == null) {
            throw new LauncherException("%s has no port yet. Run `./parley up`.".formatted(name));
        }
        return port;
    }

    public String address(String portName) {
        return HOST + ":" + port(portName);
    }

    public String url(String portName) {
        return "http://" + address(portName);
    }
}
