package io.parley.bench.workload;

import io.parley.bench.drive.Chat;
import io.parley.bench.drive.Driver;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Sets up the workloads that both servers are measured for. */
public final class Workloads {
    public static final int SENDERS = 64;
    public static final int READERS = 32;
    public static final int AUDIENCE = 1_000;
    public static final int INBOX_AUDIENCE = 200;
    public static final int LATENCY_AUDIENCE = 100;

    private static final int HISTORY = 100;
    private static final int MESSAGES_PER_SECOND = 20;

    /** A sender waits while this many of its messages are on their way, so that no queue can stand in for speed. */
    private static final int MAX_UNDELIVERED = 16;

    private Workloads() {}

    public static Scenario sends(Driver driver, Chat chat, int firstUser, int senders) {
        return deliveries(
                senders + " senders, a room each: stored and delivered", Party.ofOne(driver, chat, firstUser, senders));
    }

    public static Scenario pages(Driver driver, Chat chat, int firstUser, int readers) {
        List<Party> parties = Party.ofOne(driver, chat, firstUser, readers);
        for (int message = 0; message < HISTORY; message++) {
            driver.each(readers, index -> parties.get(index).send());
        }
        driver.each(readers, index -> parties.get(index).settled());
        return Throughput.ofSteps(
                readers + " readers: pages of the newest " + Party.PAGE, stepsOf(parties, Party::readNewest), parties);
    }

    public static Scenario fanOut(Driver driver, Chat chat, int sockets, Chat.Follows follows) {
        Chat.Room room = driver.await(() -> chat.openRoom(0, sockets, follows));
        return deliveries(
                describe(sockets, follows) + ": deliveries", List.of(Party.of(driver, room, sockets, number -> {})));
    }

    public static Scenario latency(Driver driver, Chat chat, int sockets, Chat.Follows follows) {
        return new Latency(
                describe(sockets, follows) + ", " + MESSAGES_PER_SECOND + " messages/s",
                driver,
                driver.await(() -> chat.openRoom(0, sockets, follows)),
                sockets,
                Duration.ofSeconds(1).dividedBy(MESSAGES_PER_SECOND));
    }

    private static String describe(int sockets, Chat.Follows follows) {
        return "One room, " + sockets + (follows == Chat.Follows.ROOM ? " sockets" : " sockets with inboxes");
    }

    private static Scenario deliveries(String name, List<Party> parties) {
        return new Throughput(
                name,
                stepsOf(parties, party -> party.send().compose(stored -> party.caughtUpWithin(MAX_UNDELIVERED - 1))),
                () -> parties.stream().mapToLong(Party::deliveries).sum(),
                parties);
    }

    private static List<Supplier<Future<?>>> stepsOf(List<Party> parties, Function<Party, Future<?>> step) {
        return parties.stream()
                .<Supplier<Future<?>>>map(party -> () -> step.apply(party))
                .toList();
    }
}
