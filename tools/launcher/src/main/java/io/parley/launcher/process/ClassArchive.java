package io.parley.launcher.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * A program's class-data sharing archive, from which the JVM maps classes instead of loading them. The JVM writes it at
 * the end of the program's first run. It fits only the same JDK and the same jars.
 */
public record ClassArchive(Path folder) {
    private static final String UNFINISHED = "unfinished";

    /** The JVM's options for a run that uses the archive, or else writes it. */
    public List<String> useOrWrite(Path program) throws IOException {
        List<String> options = use(program);
        if (!options.isEmpty()) {
            return options;
        }
        // Also when none is to be written, or a draft that a killed JVM left would be taken for finished.
        FileUtils.deleteDirectory(folder.toFile());
        if ("false".equals(System.getenv("PARLEY_CLASS_ARCHIVES"))) {
            return options;
        }
        Path draft = Files.createDirectories(folder.resolve(UNFINISHED)).resolve(nameFor(program));
        // It would warn of each class that it leaves out.
        return List.of("-XX:ArchiveClassesAtExit=" + draft, "-Xlog:cds*=off");
    }

    public List<String> use(Path program) throws IOException {
        Path archive = folder.resolve(nameFor(program));
        return Files.exists(archive) ? List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:cds*=off") : List.of();
    }

    public boolean isDue() {
        return Files.exists(folder.resolve(UNFINISHED));
    }

    /** For after the JVM has ended by itself. One that was killed may have left half an archive. */
    public void finish() throws IOException {
        if (isDue()) {
            try (Stream<Path> drafts = Files.list(folder.resolve(UNFINISHED))) {
                for (Path draft : drafts.toList()) {
                    Files.move(draft, folder.resolve(draft.getFileName()));
                }
            }
            Files.delete(folder.resolve(UNFINISHED));
        }
    }

    private static String nameFor(Path program) throws IOException {
        Hasher hash = Hashing.sha256().newHasher().putString(System.getProperty("java.vm.version"), UTF_8);
        try (Stream<Path> files = Files.walk(program)) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                hash.putLong(Files.size(jar))
                        .putLong(Files.getLastModifiedTime(jar).toInstant().getEpochSecond());
            }
        }
        return hash.hash().toString().substring(0, 16) + ".jsa";
    }
}
