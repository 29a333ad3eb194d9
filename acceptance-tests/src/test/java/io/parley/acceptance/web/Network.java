package io.parley.acceptance.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A proxy on loopback between one browser and the gateway, which delays or drops the requests that a test names. */
final class Network implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    /** A browser sends a request only after the last reply, so each starts a new read. */
    private static final Pattern REQUEST_LINE = Pattern.compile("([A-Z]+ /\\S*) HTTP/1\\.1\r\n");

    private enum Direction {
        REQUEST,
        REPLY
    }

    private enum Effect {
        DELAY,
        DROP
    }

    /** Lasts until it is ended. */
    final class Fault {
        private final Pattern request;
        private final Direction direction;
        private final Effect effect;
        private final AtomicInteger hits = new AtomicInteger();
        private final CompletableFuture<Void> ended = new CompletableFuture<>();

        private Fault(String request, Direction direction, Effect effect) {
            this.request = Pattern.compile(request);
            this.direction = direction;
            this.effect = effect;
            faults.add(this);
        }

        int hits() {
            return hits.get();
        }

        /** What was delayed goes on its way. */
        void end() {
            faults.remove(this);
            ended.complete(null);
        }

        private void applyTo(String requestLine, Direction travelling) throws IOException {
            if (travelling == direction && request.matcher(requestLine).lookingAt()) {
                hits.incrementAndGet();
                if (effect == Effect.DROP) {
                    throw new IOException("Dropped");
                }
                ended.join();
            }
        }
    }

    private final int gatewayPort;
    private final ServerSocket listener;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Fault> faults = new CopyOnWriteArrayList<>();
    private final List<Connection> connections = new CopyOnWriteArrayList<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();

    Network(int gatewayPort) {
        this.gatewayPort = gatewayPort;
        try {
            listener = new ServerSocket(0, 0, LOOPBACK);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        threads.execute(this::acceptAll);
    }

    /** For Chromium's {@code --host-resolver-rules}, so that the page keeps the gateway's address. */
    String hostRule() {
        return "MAP 127.0.0.1:%d 127.0.0.1:%d".formatted(gatewayPort, listener.getLocalPort());
    }

    /** The argument, here and below, matches the start of a request line. Open connections of the kind are cut. */
    Fault refuse(String request) {
        Fault fault = new Fault(request, Direction.REQUEST, Effect.DROP);
        connections.stream()
                .filter(connection ->
                        fault.request.matcher(connection.requestLine).lookingAt())
                .forEach(Connection::close);
        return fault;
    }

    Fault goOffline() {
        return refuse(".*");
    }

    Fault delay(String request) {
        return new Fault(request, Direction.REQUEST, Effect.DELAY);
    }

    Fault delayReplies(String request) {
        return new Fault(request, Direction.REPLY, Effect.DELAY);
    }

    Fault dropReplies(String request) {
        return new Fault(request, Direction.REPLY, Effect.DROP);
    }

    /** The request lines since the last {@link #reset}. */
    List<String> requests() {
        return List.copyOf(requests);
    }

    void reset() {
        faults.forEach(Fault::end);
        requests.clear();
    }

    @Override
    public void close() throws IOException {
        reset();
        listener.close();
        connections.forEach(Connection::close);
        threads.shutdown();
    }

    private void acceptAll() {
        try {
            while (true) {
                Connection connection = new Connection(listener.accept(), new Socket(LOOPBACK, gatewayPort));
                connections.add(connection);
                threads.execute(() -> connection.copy(connection.browser, connection.gateway, Direction.REQUEST));
                threads.execute(() -> connection.copy(connection.gateway, connection.browser, Direction.REPLY));
            }
        } catch (IOException e) {
            if (!listener.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private final class Connection {
        private final Socket browser;
        private final Socket gateway;
        private volatile String requestLine = "";
        private volatile CompletableFuture<?> answered = CompletableFuture.completedFuture(null);

        Connection(Socket browser, Socket gateway) {
            this.browser = browser;
            this.gateway = gateway;
        }

        void copy(Socket from, Socket to, Direction direction) {
            byte[] bytes = new byte[64 << 10];
            try {
                to.setTcpNoDelay(true);
                for (int length; (length = from.getInputStream().read(bytes)) > 0; ) {
                    if (direction == Direction.REQUEST) {
                        noteRequestIn(new String(bytes, 0, length, ISO_8859_1));
                    } else {
                        answered.complete(null);
                    }
                    for (Fault fault : faults) {
                        fault.applyTo(requestLine, direction);
                    }
                    to.getOutputStream().write(bytes, 0, length);
                }
                if (direction == Direction.REQUEST) {
                    // A request that the browser has given up on is served all the same.
                    answered.completeOnTimeout(null, 5, TimeUnit.SECONDS).join();
                }
            } catch (IOException cut) {
                // By either end, or by a fault.
            } finally {
                close();
            }
        }

        void close() {
            connections.remove(this);
            try {
                browser.close();
                gateway.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private void noteRequestIn(String read) {
            Matcher line = REQUEST_LINE.matcher(read);
            if (line.lookingAt()) {
                requestLine = line.group(1);
                answered = new CompletableFuture<>();
                requests.add(requestLine);
            }
        }
    }
}
