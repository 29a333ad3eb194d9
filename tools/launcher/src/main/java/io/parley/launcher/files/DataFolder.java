package io.parley.launcher.files;

import io.parley.launcher.process.ClassArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** Where one stack keeps everything. */
public record DataFolder(Path root) {
    /** The root and the programs stay open, because PostgreSQL may have to run as another user. */
    public void create() throws IOException {
        Files.createDirectories(programs());
        for (Path folder : List.of(logs(), run(), postgres(), kafka(), files())) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
    }

    public boolean exists() {
        return Files.isDirectory(run());
    }

    public Path secrets() {
        return root.resolve("secrets.properties");
    }

    public Path settings() {
        return root.resolve("settings.json");
    }

    /** Unpacked servers and copies of the services, out of reach of a rebuild or {@code mvn clean}. */
    public Path programs() {
        return root.resolve("programs");
    }

    public ClassArchive classArchive(String name) {
        return new ClassArchive(programs().resolve("class-archives").resolve(name));
    }

    public Path postgres() {
        return root.resolve("postgres");
    }

    public Path kafka() {
        return root.resolve("kafka");
    }

    /** The bytes of uploads. */
    public Path files() {
        return root.resolve("files");
    }

    /** Process records and locks. */
    public Path run() {
        return root.resolve("run");
    }

    public Path stackLock() {
        return run().resolve("stack.lock");
    }

    public Path accountsLock() {
        return run().resolve("accounts.lock");
    }

    public Log log(String name) {
        return new Log(logs().resolve(name + ".log"));
    }

    private Path logs() {
        return root.resolve("logs");
    }
}
