package io.parley.files.storage;

import io.parley.errors.ApiException;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.file.OpenOptions;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Blobs as files, spread over subfolders by the start of their keys. */
record FolderStore(Vertx vertx, Path folder) implements BlobStore {
    private static final int READ_BYTES = 64 << 10;

    /** No row names the key yet, so nobody can read a half-written file. */
    @Override
    public Future<Void> put(String key, Path source, long size) {
        return vertx.executeBlocking(
                        () -> {
                            Path target = pathOf(key);
                            Path subfolder = Files.createDirectories(target.resolveSibling(""));
                            Files.copy(source, target);
                            for (Path written : List.of(target, subfolder, folder)) {
                                try (FileChannel channel = FileChannel.open(written, StandardOpenOption.READ)) {
                                    channel.force(true);
                                }
                            }
                            return target;
                        },
                        false)
                .mapEmpty();
    }

    @Override
    public Future<Opened> open(String key, long offset, long length) {
        return vertx.fileSystem()
                .open(pathOf(key).toString(), new OpenOptions().setWrite(false).setCreate(false))
                .map(file -> new Opened(
                        file.setReadBufferSize(READ_BYTES)
                                .setReadPos(offset)
                                .setReadLength(length)
                                .pipe(),
                        file::close))
                .recover(failure -> Future.failedFuture(
                        failure.getCause() instanceof NoSuchFileException
                                ? ApiException.notFound("content")
                                : failure));
    }

    @Override
    public Future<Void> delete(String key) {
        return vertx.executeBlocking(() -> Files.deleteIfExists(pathOf(key)), false)
                .mapEmpty();
    }

    private Path pathOf(String key) {
        return folder.resolve(key.substring(0, 2)).resolve(key);
    }
}
