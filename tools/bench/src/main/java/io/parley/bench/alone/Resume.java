package io.parley.bench.alone;

import static java.util.Objects.requireNonNull;

import io.parley.bench.drive.CpuClock;
import io.parley.bench.drive.Driver;
import io.parley.bench.drive.Errors;
import io.parley.bench.drive.Texts;
import io.parley.bench.parley.LocalParley;
import io.parley.bench.parley.ParleyChat;
import io.parley.bench.parley.ReceivedFrame;
import io.parley.bench.parley.WebClient;
import io.parley.bench.workload.Figure;
import io.parley.bench.workload.Report;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** Sockets that all lose {@code streaming}, miss some messages, and resume when it is back. */
public final class Resume {
    public static final int SOCKETS = 5_000;
    public static final int USERS = 2_000;

    private static final int ROOM_SIZE = 20;
    private static final int MISSED = 5;

    /** One message comes before the restart, so that each cursor is that of a frame. */
    private static final int LAST = 1 + MISSED;

    private static final Duration TIMEOUT = Duration.ofSeconds(90);
    private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(2);

    private final Driver driver;
    private final ParleyChat parley;
    private final List<String> rooms;
    private final List<Socket> sockets;
    private final Texts texts = new Texts();
    private final Errors errors = new Errors();
    private final Histogram nanosOfOne = new Histogram(3);
    private int whole;
    private long lastWholeAt;

    public Resume(Driver driver, ParleyChat parley, int users, int count) {
        this.driver = driver;
        this.parley = parley;
        rooms = driver.each(
                (users - 1) / ROOM_SIZE + 1,
                room -> parley.openChannel(room * ROOM_SIZE, Math.min(ROOM_SIZE, users - room * ROOM_SIZE)));
        sockets = driver.each(count, index -> open(index % users));
    }

    public void measure(LocalParley stack, Report report) throws IOException, InterruptedException {
        sendToEachRoom(1);
        if (!driver.until(TIMEOUT, () -> sockets.stream().allMatch(socket -> socket.has(1)))) {
            throw new IllegalStateException("The message before the restart did not reach every socket and inbox.");
        }
        long readyAt = restartMissingMessages(stack);
        CpuClock clock = new CpuClock(stack.processes());
        CpuClock.Reading cpu = clock.read();
        boolean inTime = awaitWhole();
        System.err.printf(
                "  CPU, microseconds for each socket: %s%n",
                clock.since(cpu).perOperation(clock.names(), sockets.size()));
        driver.run(() -> {
            report.addAll(figures(inTime, readyAt));
            errors.add("sockets not whole after " + TIMEOUT.toSeconds() + " s", sockets.size() - whole);
            errors.requireNone();
        });
    }

    /** Gives the time at which {@code streaming} was ready again. */
    private long restartMissingMessages(LocalParley stack) throws IOException, InterruptedException {
        stack.stopStreaming();
        try {
            for (int number = 2; number <= LAST; number++) {
                sendToEachRoom(number);
            }
        } finally {
            stack.startStreaming();
        }
        return System.nanoTime();
    }

    private boolean awaitWhole() throws IOException, InterruptedException {
        for (long step = 0; step < TIMEOUT.dividedBy(PROGRESS_INTERVAL); step++) {
            if (driver.until(PROGRESS_INTERVAL, () -> whole == sockets.size())) {
                return true;
            }
            System.err.println(driver.call(this::progress));
        }
        return false;
    }

    private String progress() {
        long resumed = sockets.stream().filter(socket -> socket.resumed).count();
        long caughtUp =
                sockets.stream().filter(socket -> socket.received == LAST).count();
        return "  " + resumed + " have resumed, " + caughtUp + " have the messages, " + whole + " are whole...";
    }

    private List<Figure> figures(boolean inTime, long readyAt) {
        String name = sockets.size() + " sockets that resume";
        String one = name + ", from one's last attempt";
        return List.of(
                inTime
                        ? new Figure(
                                name + ": all whole, after streaming is ready",
                                Math.max(0, lastWholeAt - readyAt) / 1e9,
                                Figure.Unit.SECONDS)
                        : new Figure(name + ": whole after " + TIMEOUT.toSeconds() + " s", whole, Figure.Unit.COUNT),
                Figure.percentile(one, nanosOfOne, 50),
                Figure.percentile(one, nanosOfOne, 99));
    }

    /** The inbox's page is short, which saves time and leaves the subscription the same. */
    private Future<Socket> open(int user) {
        Socket socket = new Socket(rooms.get(user / ROOM_SIZE));
        return WebClient.connect(parley.api(), parley.tokens().get(user), socket)
                .onSuccess(client -> socket.client = client)
                .compose(client -> client.followInbox(1))
                .compose(client -> client.openConversation(socket.room))
                .map(socket);
    }

    private void sendToEachRoom(int number) {
        driver.each(
                rooms.size(),
                room -> parley.api()
                        .post(
                                parley.tokens().get(room * ROOM_SIZE),
                                ParleyChat.messagesOf(rooms.get(room)),
                                JsonObject.of("text", texts.numbered(number))));
    }

    /** It is whole once it has resumed, has each message, and its inbox names the last. */
    private final class Socket implements WebClient.Listener {
        private final String room;
        private @Nullable WebClient client;
        private int received;
        private int inInbox;
        private boolean resumed;
        private boolean counted;

        Socket(String room) {
            this.room = room;
        }

        @Override
        public void onFrame(ReceivedFrame frame) {
            switch (frame.type()) {
                case CONNECTION -> onGreeting(frame);
                case MESSAGE -> onMessage(frame.number());
                case CHANNEL -> inInbox = frame.id().equals(room) ? frame.number() : inInbox;
                case OTHER -> {}
            }
            if (!counted && resumed && has(LAST)) {
                counted = true;
                whole++;
                lastWholeAt = System.nanoTime();
                nanosOfOne.recordValue(lastWholeAt - requireNonNull(client).attemptedAt());
            }
        }

        @Override
        public void onLoss(String reason) {
            resumed = false;
        }

        boolean has(int number) {
            return received == number && inInbox == number;
        }

        private void onGreeting(ReceivedFrame greeting) {
            resumed = greeting.isResumed();
            if (!resumed) {
                errors.add("refused resumes", greeting.json());
            }
        }

        private void onMessage(int number) {
            if (number != received + 1) {
                errors.add("messages out of order", number + " came after " + received);
            }
            received = number;
        }
    }
}
