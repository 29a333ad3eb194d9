package io.parley.bench;

import static java.util.Objects.requireNonNullElse;

import io.parley.bench.day.Memberships;
import io.parley.launcher.LauncherException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How long and how large the parts are. */
final class BenchOptions {
    private static final int DAY_USERS = 2_000;

    @Option(
            names = "--jvm-warm-up",
            paramLabel = "SECONDS",
            description = "A mixed load before all parts (default: 60, or 0 on a stack that was running).")
    @Nullable
    Integer jvmWarmUp;

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "Before each workload's first round (default: 15, or 90 for day, inbox, rules and timeline).")
    @Nullable
    Integer warmUp;

    @Option(
            names = "--seconds",
            paramLabel = "SECONDS",
            description = "For each round (default: 10, or 30 for inbox, rules, timeline and growth).")
    @Nullable
    Integer seconds;

    @Option(names = "--rounds", paramLabel = "N", description = "Of each comparison (default: 3).")
    int rounds = 3;

    @Option(names = "--day-seconds", paramLabel = "SECONDS", description = "For the working day (default: 60).")
    int daySeconds = 60;

    @Option(names = "--users", paramLabel = "N", description = "In the working day (default: 2000, times the scale).")
    @Nullable
    Integer users;

    @Option(
            names = "--scale",
            paramLabel = "FRACTION",
            description = "Shrinks the numbers of clients and sockets, for a quick try (default: 1).")
    double scale = 1;

    @Option(
            names = "--messages",
            paramLabel = "N",
            split = ",",
            defaultValue = "1000000,10000000",
            description = "The sizes at which growth is measured, smallest first (default: ${DEFAULT-VALUE}).")
    List<Integer> messages = new ArrayList<>();

    void check() {
        if (warmUp().isNegative() || jvmWarmUp(false).isNegative() || round().toSeconds() < 1 || daySeconds < 1) {
            throw new LauncherException("A warm-up must be 0 or more, and --seconds and --day-seconds 1 or more.");
        }
        if (rounds < 1 || dayUsers() < Memberships.MIN_USERS || !(scale > 0 && scale <= 1)) {
            throw new LauncherException(
                    "--rounds must be 1 or more, --users %d or more, and --scale above 0 and up to 1."
                            .formatted(Memberships.MIN_USERS));
        }
    }

    Duration jvmWarmUp(boolean wasRunning) {
        return secondsOr(jvmWarmUp, wasRunning ? 0 : 60);
    }

    Duration warmUp() {
        return secondsOr(warmUp, 15);
    }

    Duration round() {
        return secondsOr(seconds, 10);
    }

    /** For a part that runs code which the mixed load does not, and has no rounds. */
    Duration longWarmUp() {
        return secondsOr(warmUp, 90);
    }

    Duration longRun() {
        return secondsOr(seconds, 30);
    }

    int dayUsers() {
        return requireNonNullElse(users, Math.max(Memberships.MIN_USERS, scaled(DAY_USERS)));
    }

    int scaled(int size) {
        return (int) Math.ceil(size * scale);
    }

    private static Duration secondsOr(@Nullable Integer given, int otherwise) {
        return Duration.ofSeconds(requireNonNullElse(given, otherwise));
    }
}
