package io.parley.bench;

import static java.util.Objects.requireNonNull;

import io.parley.bench.alone.Growth;
import io.parley.bench.alone.Inbox;
import io.parley.bench.alone.Memory;
import io.parley.bench.alone.Rules;
import io.parley.bench.alone.Timelines;
import io.parley.bench.drive.Chat;
import io.parley.bench.drive.Driver;
import io.parley.bench.ejabberd.Ejabberd;
import io.parley.bench.parley.LocalParley;
import io.parley.bench.parley.ParleyChat;
import io.parley.bench.workload.Figure;
import io.parley.bench.workload.Latency;
import io.parley.bench.workload.Trial;
import io.parley.bench.workload.Workloads;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Measures Parley, and then ejabberd. */
record Run(Driver driver, LocalParley stack, Set<Part> parts, Duration warmUp, Duration length) {
    List<Figure> ofParley() throws IOException, InterruptedException, SQLException {
        List<Figure> figures = new ArrayList<>(parts.contains(Part.REST) ? Memory.atRest(stack) : List.of());
        // One more than the workloads use, so that the inbox is nobody else's.
        int users = parts.stream().mapToInt(part -> part.users).max().orElse(0) + 1;
        System.err.printf("Making %d users...%n", users);
        ParleyChat parley = stack.chat(driver, users);
        for (Part part : parts) {
            figures.addAll(
                    switch (part) {
                        case INBOX ->
                            Inbox.measure(driver, announce(parley, part), users - 1, warmUp, length.dividedBy(2));
                        case SOCKETS -> Memory.perSocket(driver, stack, announce(parley, part));
                        case GROWTH -> new Growth(driver, announce(parley, part), length.dividedBy(4)).measure(stack);
                        case TIMELINE ->
                            new Timelines(driver, announce(parley, part), warmUp, length.dividedBy(2)).measure(stack);
                        case RULES -> Rules.measure(trial(parley, part), parley, stack);
                        default -> contest(parley, part);
                    });
        }
        return figures;
    }

    List<Figure> ofEjabberd() throws IOException, InterruptedException, SQLException {
        stack.stopAllButPostgres();
        try (Ejabberd server = Ejabberd.start(stack)) {
            Chat ejabberd = server.chat(driver, requireNonNull(stack.processes().get("postgres")));
            List<Figure> figures = new ArrayList<>();
            for (Part part : parts) {
                figures.addAll(contest(ejabberd, part));
            }
            return figures;
        }
    }

    private List<Figure> contest(Chat chat, Part part) throws InterruptedException {
        return switch (part) {
            case SENDS -> Workloads.sends(trial(chat, part));
            case PAGES -> Workloads.pages(trial(chat, part));
            case FANOUT -> Workloads.fanOut(trial(chat, part));
            case LATENCY -> Latency.measure(trial(chat, part));
            case REST, INBOX, SOCKETS, RULES, TIMELINE, GROWTH -> List.of();
        };
    }

    private Trial trial(Chat chat, Part part) {
        return new Trial(driver, announce(chat, part), warmUp, length);
    }

    private static <T extends Chat> T announce(T chat, Part part) {
        System.err.printf("%s: %s...%n", chat.name(), part.name().toLowerCase(Locale.ROOT));
        return chat;
    }
}
