package io.parley.bench.day;

import io.parley.bench.drive.CpuClock;
import io.parley.bench.drive.Driver;
import io.parley.bench.parley.ParleyApi;
import io.parley.bench.parley.ParleyChat;
import io.parley.bench.workload.Figure;
import io.parley.bench.workload.Report;
import io.parley.bench.workload.Trial;
import io.vertx.core.Future;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Many users who each stream an inbox and read one conversation, while messages arrive at a fixed rate. */
public final class WorkingDay {
    private static final int MESSAGES_PER_SECOND = 50;
    private static final Duration INTERVAL = Duration.ofSeconds(1).dividedBy(MESSAGES_PER_SECOND);
    private static final int ONE_PRIVATE_IN = 3;

    /** So many users' last frames are compared with a fetch. */
    private static final int SAMPLE = 100;

    private static final Duration TIME_TO_SETTLE = Duration.ofSeconds(30);

    private final Driver driver;
    private final CpuClock clock;
    private final DayContext day;
    private final Random random = new Random(1);
    private final List<Conversation> channels;
    private final List<Conversation> privates;
    private final List<Member> members;
    private long sent;

    public WorkingDay(Trial trial, ParleyChat parley, int users) {
        driver = trial.driver();
        clock = trial.clock();
        day = new DayContext(driver, parley);
        List<List<Integer>> plan = Memberships.of(users, random);
        System.err.printf("  Making %d channels and %d private conversations...%n", plan.size(), users / 2);
        channels = driver.each(
                plan.size(),
                index -> parley.openChannel(plan.get(index)).map(id -> new Conversation(id, plan.get(index), false)));
        privates = driver.each(users / 2, pair -> openPrivate(2 * pair, 2 * pair + 1));
        System.err.printf("  Opening %d sockets...%n", users);
        members = connect(users);
    }

    public void measure(Report report, Duration warmUp, Duration length) throws IOException, InterruptedException {
        clock.awaitQuiet();
        CpuClock.Reading cpu = clock.read();
        long timer = driver.call(this::startSending);
        Thread.sleep(warmUp.toMillis());
        System.err.printf("  The measured load begins, for %d s.%n", length.toSeconds());
        driver.run(day::measureFromNow);
        Thread.sleep(length.toMillis());
        driver.run(() -> driver.vertx().cancelTimer(timer));
        driver.until(TIME_TO_SETTLE, () -> members.stream().allMatch(Member::isSettled));
        System.err.printf(
                "  CPU, microseconds for each message: %s%n", clock.since(cpu).perOperation(clock.names(), sent));

        int compared =
                driver
                        .each(
                                Math.min(SAMPLE, members.size()),
                                user -> members.get(user).compareWithFetch())
                        .stream()
                        .mapToInt(Integer::intValue)
                        .sum();
        driver.run(() -> conclude(report, length, compared));
    }

    private void conclude(Report report, Duration length, int compared) {
        day.errors.add(
                "messages that never came",
                members.stream().mapToLong(Member::missingMessages).sum());
        day.errors.add(
                "badges that stayed wrong",
                members.stream().mapToLong(Member::staleBadges).sum());
        System.err.printf(
                Locale.ROOT,
                "  Each second: %,d receipts, %,d channel frames, %,d markers. %,d last frames were compared with a fetch.%n",
                day.receipts.getTotalCount() / length.toSeconds(),
                day.channelFrames / length.toSeconds(),
                day.markers / length.toSeconds(),
                compared);
        String name = "A working day of " + members.size() + " users";
        report.addAll(List.of(
                Figure.percentile(name + ", to receipt", day.receipts, 50),
                Figure.percentile(name + ", to receipt", day.receipts, 99),
                Figure.percentile(name + ", until a badge is right", day.badges, 99),
                Figure.percentile(name + ", until a badge is right", day.badges, 100),
                new Figure(name + ": errors", (double) day.errors.count(), Figure.Unit.COUNT)));
        day.errors.requireNone();
    }

    /** Both have then read all of it, whatever an earlier run left there. */
    private Future<Conversation> openPrivate(int one, int other) {
        ParleyChat parley = day.parley;
        return parley.sendPrivately(one, other, "Hello").compose(hello -> {
            String channel = ParleyApi.channelIdIn(hello);
            String id = ParleyApi.idIn(hello);
            return Future.all(parley.markRead(one, channel, id, ""), parley.markRead(other, channel, id, ""))
                    .map(new Conversation(channel, List.of(one, other), true));
        });
    }

    private List<Member> connect(int users) {
        List<List<Conversation>> byUser =
                Stream.<List<Conversation>>generate(ArrayList::new).limit(users).toList();
        Stream.concat(channels.stream(), privates.stream())
                .forEach(conversation ->
                        conversation.members.forEach(user -> byUser.get(user).add(conversation)));
        int[] openOnes =
                byUser.stream().mapToInt(own -> random.nextInt(own.size())).toArray();
        return driver.each(
                users, user -> new Member(day, user, byUser.get(user), openOnes[user], user < SAMPLE).connect());
    }

    /** A message is due by the schedule, even if the driver is late for it. */
    private long startSending() {
        long start = System.nanoTime();
        return driver.vertx().setPeriodic(INTERVAL.toMillis(), tick -> {
            while (start + (sent + 1) * INTERVAL.toNanos() <= System.nanoTime()) {
                sent++;
                List<Conversation> among = sent % ONE_PRIVATE_IN == 0 ? privates : channels;
                Conversation conversation = among.get(random.nextInt(among.size()));
                conversation.send(day, random.nextInt(conversation.members.size()), start + sent * INTERVAL.toNanos());
            }
        });
    }
}
