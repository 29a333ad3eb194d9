package io.parley.bench;

import static java.util.Objects.requireNonNull;

import io.parley.bench.alone.Bystander;
import io.parley.bench.alone.GroupsPart;
import io.parley.bench.alone.GrowthPart;
import io.parley.bench.alone.InboxPart;
import io.parley.bench.alone.Memory;
import io.parley.bench.alone.Resume;
import io.parley.bench.alone.RulesPart;
import io.parley.bench.alone.TimelinePart;
import io.parley.bench.alone.WritesPart;
import io.parley.bench.day.WorkingDay;
import io.parley.bench.drive.Chat;
import io.parley.bench.drive.Chat.Follows;
import io.parley.bench.drive.CpuClock;
import io.parley.bench.drive.Driver;
import io.parley.bench.ejabberd.Ejabberd;
import io.parley.bench.parley.LocalParley;
import io.parley.bench.parley.ParleyChat;
import io.parley.bench.parley.Users;
import io.parley.bench.workload.Contest;
import io.parley.bench.workload.Contest.Contender;
import io.parley.bench.workload.Scenario;
import io.parley.bench.workload.Trial;
import io.parley.bench.workload.Workloads;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Measures the parts, one after another. Each has a driver of its own, so one that fails leaves no client behind. */
final class Run {
    /** Erlang compiles its code as it loads it. */
    private static final Duration EJABBERD_WARM_UP = Duration.ofSeconds(3);

    private static final int WARM_UP_CLIENTS = 16;
    private static final int WARM_UP_WRITERS = 2;

    private interface Step {
        void take(Trial trial) throws IOException, InterruptedException, SQLException;
    }

    private final LocalParley stack;
    private final BenchOptions options;
    private final Results results;
    private final Set<Part> parts;
    private Users users = new Users(List.of(), List.of());
    private @Nullable Ejabberd ejabberd;

    Run(LocalParley stack, BenchOptions options, Results results, Set<Part> chosen) {
        this.stack = stack;
        this.options = options;
        this.results = results;
        this.parts = EnumSet.copyOf(chosen);
        if (parts.contains(Part.WRITES)) {
            parts.addAll(Part.writes());
        } else if (!Collections.disjoint(parts, Part.writes())) {
            parts.add(Part.WRITES);
        }
    }

    void measure(boolean withEjabberd) throws IOException, InterruptedException {
        measureEach(EnumSet.of(Part.REST));
        int count = parts.stream().mapToInt(this::usersOf).max().orElse(0);
        if (count > 0) {
            results.begin("Making " + count + " users");
            users = stack.sharedUsers(count);
        }
        Duration jvmWarmUp = options.jvmWarmUp(stack.wasRunning());
        if (!jvmWarmUp.isZero() && !Set.of(Part.REST, Part.SOCKETS).containsAll(parts)) {
            attempt("The JVMs' warm-up", trial -> warmUpJvms(trial, jvmWarmUp));
        }
        if (withEjabberd) {
            attempt("Starting ejabberd", trial -> ejabberd = Ejabberd.start(stack));
        }
        measureEach(Part.compared());
        if (ejabberd != null) {
            ejabberd.close();
            ejabberd = null;
        }
        measureEach(EnumSet.of(Part.WRITES));
        measureEach(EnumSet.range(Part.BYSTANDER, Part.GROWTH));
    }

    private int usersOf(Part part) {
        return switch (part) {
            case SENDS -> options.scaled(Workloads.SENDERS);
            case PAGES -> options.scaled(Workloads.READERS);
            case FANOUT -> options.scaled(Workloads.AUDIENCE);
            case INBOX_FANOUT -> options.scaled(Workloads.INBOX_AUDIENCE);
            case LATENCY, INBOX_LATENCY, BYSTANDER -> options.scaled(Workloads.LATENCY_AUDIENCE);
            case DAY -> options.dayUsers();
            case RESUME -> options.scaled(Resume.USERS);
            case SOCKETS -> Memory.USERS;
            case RULES -> RulesPart.USERS;
            case TIMELINE -> TimelinePart.USERS;
            case REST,
                    INBOX,
                    GROUPS,
                    GROWTH,
                    WRITES,
                    MARKERS,
                    MARKED_SENDS,
                    PRIVATE_MESSAGES,
                    POSTS,
                    SUBSCRIBES,
                    NEW_CHANNELS -> 0;
        };
    }

    private void measureEach(Set<Part> some) throws InterruptedException {
        for (Part part : some) {
            if (parts.contains(part)) {
                attempt(part.toString(), stepOf(part));
            }
        }
    }

    private void attempt(String name, Step step) throws InterruptedException {
        results.begin(name);
        try (Driver driver = new Driver()) {
            Map<String, ProcessHandle> processes = stack.processes();
            if (ejabberd != null) {
                processes.put("ejabberd", ejabberd.process());
            }
            step.take(new Trial(driver, new CpuClock(processes)));
        } catch (IOException | SQLException | RuntimeException failure) {
            results.fail("stopped", failure);
        }
    }

    private Step stepOf(Part part) {
        int size = usersOf(part);
        Duration warmUp = options.warmUp();
        // A fixed, low rate compiles little, however long it runs.
        Duration briefWarmUp = warmUp.dividedBy(3);
        Duration longWarmUp = options.longWarmUp();
        Duration longRun = options.longRun();
        return switch (part) {
            case REST -> trial -> results.addAll(Memory.atRest(stack));
            case SENDS -> trial -> compare(trial, warmUp, chat -> Workloads.sends(trial.driver(), chat, 0, size));
            case PAGES -> trial -> compare(trial, warmUp, chat -> Workloads.pages(trial.driver(), chat, 0, size));
            case FANOUT, INBOX_FANOUT ->
                trial -> compare(trial, warmUp, chat -> Workloads.fanOut(trial.driver(), chat, size, followsIn(part)));
            case LATENCY, INBOX_LATENCY ->
                trial -> compare(
                        trial, briefWarmUp, chat -> Workloads.latency(trial.driver(), chat, size, followsIn(part)));
            case WRITES, MARKERS, MARKED_SENDS, PRIVATE_MESSAGES, POSTS, SUBSCRIBES, NEW_CHANNELS ->
                this::compareWrites;
            case BYSTANDER ->
                trial -> new Bystander(trial, stack, results, briefWarmUp, options.round())
                        .measure(parley(trial), size, options.scaled(Bystander.STREAMS));
            case DAY ->
                trial -> new WorkingDay(trial, parley(trial), size)
                        .measure(results, options.longWarmUp(), Duration.ofSeconds(options.daySeconds));
            case RESUME ->
                trial -> new Resume(trial.driver(), parley(trial), size, options.scaled(Resume.SOCKETS))
                        .measure(stack, results);
            case INBOX ->
                trial -> results.addAll(
                        InboxPart.measure(trial.driver(), withNewUsers(trial, 1), longWarmUp, longRun.dividedBy(2)));
            case GROUPS ->
                trial -> results.addAll(
                        new GroupsPart(trial.driver(), withNewUsers(trial, GroupsPart.USERS), longWarmUp, longRun)
                                .measure(stack));
            case SOCKETS -> trial -> results.addAll(Memory.perSocket(trial.driver(), stack, parley(trial)));
            case RULES -> trial -> results.addAll(RulesPart.measure(trial, parley(trial), stack, longWarmUp, longRun));
            case TIMELINE ->
                trial ->
                        results.addAll(new TimelinePart(trial.driver(), parley(trial), longWarmUp, longRun.dividedBy(2))
                                .measure(stack));
            case GROWTH ->
                trial -> new GrowthPart(trial.driver(), withNewUsers(trial, 1), longRun.dividedBy(4))
                        .measure(stack, options.messages, results);
        };
    }

    private static Follows followsIn(Part part) {
        return part == Part.INBOX_FANOUT || part == Part.INBOX_LATENCY ? Follows.ROOM_AND_INBOX : Follows.ROOM;
    }

    private void compare(Trial trial, Duration warmUp, Function<Chat, Scenario> setUp)
            throws IOException, InterruptedException {
        ParleyChat parley = parley(trial);
        ProcessHandle postgres = requireNonNull(parley.processes().get("postgres"));
        Duration peerWarmUp = Collections.min(List.of(warmUp, EJABBERD_WARM_UP));
        Optional<Contender> serviceClient = Optional.ofNullable(ejabberd)
                .map(server -> server.chat(trial.driver(), postgres))
                .map(chat -> new Contender(chat.name(), chat, peerWarmUp, () -> setUp.apply(chat)));
        new Contest(trial, results, options.rounds, options.round())
                .run(List.of(new Contender(parley.name(), parley, warmUp, () -> setUp.apply(parley))), serviceClient);
    }

    /** Up to seven workloads take turns, so each has half the time. */
    private void compareWrites(Trial trial) throws IOException, InterruptedException {
        int clients = options.scaled(WritesPart.CLIENTS);
        ParleyChat parley = withNewUsers(trial, WritesPart.usersFor(clients));
        WritesPart writes = new WritesPart(trial.driver(), parley, clients);
        Duration warmUp = options.warmUp().dividedBy(2);
        List<Contender> chosen = Part.writes().stream()
                .filter(parts::contains)
                .map(part -> new Contender(
                        part.toString(), parley, warmUp, () -> writes.setUp(WritesPart.Kind.valueOf(part.name()))))
                .toList();
        Contender plain = new Contender("plain sends", parley, warmUp, () -> writes.setUp(WritesPart.Kind.SENDS));
        new Contest(trial, results, options.rounds, options.round().dividedBy(2)).run(chosen, Optional.of(plain));
    }

    /** All kinds of work at once, so that the code which they share is compiled for all of them. */
    private void warmUpJvms(Trial trial, Duration length) throws IOException, InterruptedException {
        Driver driver = trial.driver();
        ParleyChat parley = withNewUsers(trial, 3 * WARM_UP_CLIENTS);
        List<Scenario> mix = new ArrayList<>(List.of(
                Workloads.fanOut(driver, parley, WARM_UP_CLIENTS, Follows.ROOM_AND_INBOX),
                Workloads.sends(driver, parley, WARM_UP_CLIENTS, WARM_UP_CLIENTS),
                Workloads.pages(driver, parley, 2 * WARM_UP_CLIENTS, WARM_UP_CLIENTS / 4)));
        WritesPart writes = new WritesPart(driver, withNewUsers(trial, WARM_UP_CLIENTS), WARM_UP_WRITERS);
        for (WritesPart.Kind kind : WritesPart.Kind.values()) {
            mix.add(writes.setUp(kind));
        }
        trial.warmUp("Parley", mix, length);
    }

    private ParleyChat parley(Trial trial) throws IOException {
        return stack.chat(trial.driver(), users);
    }

    private ParleyChat withNewUsers(Trial trial, int count) throws IOException, InterruptedException {
        return stack.chat(trial.driver(), stack.newUsers(count));
    }
}
