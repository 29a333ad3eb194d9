package io.parley.bench.alone;

import io.parley.bench.drive.Chat;
import io.parley.bench.drive.Driver;
import io.parley.bench.parley.LocalParley;
import io.parley.bench.parley.ParleyChat;
import io.parley.bench.workload.Figure;
import io.parley.bench.workload.Latency;
import io.parley.bench.workload.Report;
import io.parley.bench.workload.Scenario;
import io.parley.bench.workload.Trial;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** A private message between two users, from send to receipt on the inbox, while others keep the server busy. */
public record Bystander(Trial trial, LocalParley stack, Report report, Duration warmUp, Duration length) {
    /** The most that a user may have. */
    public static final int STREAMS = 500;

    private static final int STREAMS_PER_TOKEN = 5;
    private static final Duration BUSY_INTERVAL = Duration.ofMillis(100);

    /** Out of step with the busy room, so that the private messages meet every phase of its work. */
    private static final Duration INTERVAL = Duration.ofMillis(73);

    private static final int SENDER = 0;
    private static final int RECIPIENT = 1;
    private static final int HOARDER = 2;

    public void measure(ParleyChat crowd, int roomSize, int streams) throws IOException, InterruptedException {
        Driver driver = trial.driver();
        ParleyChat three = stack.chat(driver, stack.newUsers(3));
        Chat.Room conversation = driver.await(() -> three.openPrivateRoom(SENDER, RECIPIENT));
        Scenario messages = new Latency("", driver, conversation, 1, INTERVAL);
        trial.clock().awaitQuiet();
        time(messages, "idle");

        Chat.Room room = driver.await(() -> crowd.openRoom(0, roomSize, Chat.Follows.ROOM_AND_INBOX));
        timeBeside(messages, room, roomSize, "beside a busy room of " + roomSize);
        timeBeside(messages, roomOfOneUser(three, streams), streams, "beside one user's " + streams + " streams");
        driver.await(messages::end);
    }

    private Chat.Room roomOfOneUser(ParleyChat parley, int streams) throws IOException, InterruptedException {
        List<String> tokens = stack.newTokens(Collections.nCopies(
                (streams - 1) / STREAMS_PER_TOKEN + 1, parley.users().names().get(HOARDER)));
        String channel = trial.driver().await(() -> parley.openChannel(HOARDER, 1));
        return (seat, listener) -> parley.joinWithInbox(channel, tokens.get(seat % tokens.size()), listener);
    }

    private void timeBeside(Scenario messages, Chat.Room room, int sockets, String condition)
            throws InterruptedException {
        Driver driver = trial.driver();
        Scenario busy = new Latency("", driver, room, sockets, BUSY_INTERVAL);
        trial.clock().awaitQuiet();
        driver.run(busy::start);
        time(messages, condition);
        driver.await(busy::stop);
        driver.await(busy::end);
    }

    private void time(Scenario messages, String condition) throws InterruptedException {
        String name = "A private message, " + condition;
        trial.warmUp(name, messages, warmUp);
        report.addAll(trial.round(name, messages, length).figures().stream()
                .map(figure -> new Figure(name + figure.name(), figure.value(), figure.unit()))
                .toList());
    }
}
