package io.parley.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.attribute.PosixFilePermissions.asFileAttribute;
import static java.nio.file.attribute.PosixFilePermissions.fromString;

import io.parley.launcher.LauncherException;
import io.parley.launcher.LauncherJson;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads what {@link BackupWriter} wrote. */
record BackupReader(Path file) {
    private static final Set<String> FILES = Set.of(Manifest.FILE, SavedRecord.FILE, "secrets.properties");

    /** No step starts with a dot, so no name can lead out of the folder. */
    private static final Pattern OF_FOLDERS = Pattern.compile("(postgres|files)(/\\w[\\w.-]*)*/?");

    private static final int MAX_SEAL_BYTES = 128;

    /** What it leaves in the folder is only for its owner, and is not to be used unless it returns. */
    Manifest unpackInto(Path folder) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            String recorded = sealOf(zip);
            var seal = new Seal();
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.getName().equals(Seal.ENTRY))
                    .toList();
            for (ZipEntry entry : entries) {
                try (var in = zip.getInputStream(entry);
                        var out = seal.covering(entry.getName(), create(entry, folder))) {
                    in.transferTo(out);
                }
            }
            if (!recorded.equals(seal.value())) {
                throw new ZipException("its checksum does not match");
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new LauncherException("%s is damaged, or is not a backup: %s.".formatted(file, e.getMessage()), e);
        }
        return manifestIn(folder);
    }

    private static String sealOf(ZipFile zip) throws IOException {
        ZipEntry entry = zip.getEntry(Seal.ENTRY);
        if (entry == null) {
            throw new ZipException("it has no checksum");
        }
        try (var in = zip.getInputStream(entry)) {
            return new String(in.readNBytes(MAX_SEAL_BYTES), UTF_8);
        }
    }

    private static OutputStream create(ZipEntry entry, Path folder) throws IOException {
        String name = entry.getName();
        if (!FILES.contains(name) && !OF_FOLDERS.matcher(name).matches()) {
            throw new ZipException("it holds a file that no backup has");
        }
        Path path = folder.resolve(name);
        if (Files.exists(path) || !Files.isDirectory(path.resolveSibling("."))) {
            throw new ZipException("its files are out of order");
        }
        if (entry.isDirectory()) {
            Files.createDirectory(path, asFileAttribute(fromString("rwx------")));
            return OutputStream.nullOutputStream();
        }
        return Files.newOutputStream(Files.createFile(path, asFileAttribute(fromString("rw-------"))));
    }

    private Manifest manifestIn(Path folder) throws IOException {
        String json = Files.readString(folder.resolve(Manifest.FILE));
        if (LauncherJson.tree(json).path("format").asInt() != Manifest.FORMAT) {
            throw new LauncherException(file + " was written by a later release of Parley. Restore it with that one.");
        }
        return LauncherJson.read(json, Manifest.class);
    }
}
