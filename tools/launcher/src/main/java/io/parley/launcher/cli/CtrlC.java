package io.parley.launcher.cli;

import java.util.concurrent.Semaphore;

/** Turns Ctrl-C, TERM and a hang-up into an interrupt, and keeps the JVM alive until the thread has cleaned up. */
final class CtrlC implements AutoCloseable {
    private final Semaphore finished = new Semaphore(0);

    private CtrlC() {}

    static CtrlC interruptsThisThread() {
        var ctrlC = new CtrlC();
        Thread worker = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            worker.interrupt();
            ctrlC.finished.acquireUninterruptibly();
        }));
        return ctrlC;
    }

    @Override
    public void close() {
        finished.release();
    }
}
