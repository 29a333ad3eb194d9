package io.parley.files.storage;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.streams.Pipe;
import java.nio.file.Path;

/** Holds bytes under keys. A key is written once, and its bytes never change. */
public sealed interface BlobStore permits FolderStore, BucketStore {
    /** Part of a blob, paused. It must be closed, whether or not it was read. */
    record Opened(Pipe<Buffer> bytes, Runnable close) {}

    /** Ends when the bytes would survive a crash. */
    Future<Void> put(String key, Path source, long size);

    /** Fails with a 404 if there is no such blob. The length is at least 1. */
    Future<Opened> open(String key, long offset, long length);

    /** Succeeds too if there is no such blob. */
    Future<Void> delete(String key);
}
