package io.parley.launcher.files;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** A lock between launchers. The system frees the lock of one that is killed. */
public final class Lock {
    private Lock() {}

    public static Closeable acquire(Path file) throws IOException {
        return acquire(file, () -> {});
    }

    public static Closeable acquire(Path file, Runnable beforeWaiting) throws IOException {
        FileChannel channel = FileChannel.open(file, CREATE, WRITE);
        if (channel.tryLock() == null) {
            beforeWaiting.run();
            channel.lock();
        }
        return channel;
    }
}
