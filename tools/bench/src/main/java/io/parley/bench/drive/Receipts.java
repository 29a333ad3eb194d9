package io.parley.bench.drive;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Verifies that every socket of a room gets each message once and in order. For the driver's thread only. */
public final class Receipts {
    private static final class Awaited {
        final Promise<Void> everywhere = Promise.promise();
        int received;
    }

    private final int sockets;
    private final Map<Integer, Awaited> awaited = new HashMap<>();
    private int completed;
    private long deliveries;
    private @Nullable IllegalStateException fault;

    public Receipts(int sockets) {
        this.sockets = sockets;
    }

    /** For one socket. Messages are numbered from 1. */
    public IntConsumer newListener() {
        AtomicInteger last = new AtomicInteger();
        return number -> {
            if (number == last.incrementAndGet()) {
                count(number);
            } else {
                fail("A socket got message %d where %d was due.".formatted(number, last.get()));
            }
        };
    }

    public long deliveries() {
        return deliveries;
    }

    /** Ends when all the sockets have this message. */
    public Future<Void> of(int number) {
        if (fault != null) {
            return Future.failedFuture(fault);
        }
        return number <= completed
                ? Future.succeededFuture()
                : awaited(number).everywhere.future();
    }

    private void count(int number) {
        deliveries++;
        Awaited message = awaited(number);
        if (++message.received == sockets) {
            completed = number;
            awaited.remove(number);
            message.everywhere.tryComplete();
        }
    }

    /** The first reason stands. */
    public void fail(String reason) {
        if (fault != null) {
            return;
        }
        fault = new IllegalStateException(reason);
        List.copyOf(awaited.values()).forEach(message -> message.everywhere.tryFail(fault));
    }

    private Awaited awaited(int number) {
        return awaited.computeIfAbsent(number, any -> new Awaited());
    }
}
