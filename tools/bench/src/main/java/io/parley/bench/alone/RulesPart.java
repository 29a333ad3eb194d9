package io.parley.bench.alone;

import io.parley.bench.parley.LocalParley;
import io.parley.bench.parley.ParleyChat;
import io.parley.bench.workload.Figure;
import io.parley.bench.workload.Scenario;
import io.parley.bench.workload.Trial;
import io.parley.bench.workload.Workloads;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;

/** What 10,000 tracks and actions cost the senders, who own most of them. */
public final class RulesPart {

    public static final int USERS = 100;

    private static final int PER_USER = 100;
    private static final int ROUNDS = 3;

    private RulesPart() {}

    /** Runs with and without take turns, so that a machine's drift weighs on both alike. */
    public static List<Figure> measure(
            Trial trial, ParleyChat parley, LocalParley stack, Duration warmUp, Duration length)
            throws IOException, InterruptedException, SQLException {
        for (int number = 0; number < PER_USER; number++) {
            int nth = number;
            trial.driver().each(USERS, user -> add(parley, user, nth));
        }
        Scenario sends = Workloads.sends(trial.driver(), parley, 0, Workloads.SENDERS);
        trial.warmUp("Parley", sends, warmUp);
        double with = 0;
        double without = 0;
        try (Connection streaming = stack.connect("streaming");
                Statement sql = streaming.createStatement()) {
            for (int round = 0; round < ROUNDS; round++) {
                enable(sql, true);
                with += rate(trial, sends, warmUp, length);
                enable(sql, false);
                without += rate(trial, sends, warmUp, length);
            }
        }
        trial.driver().await(sends::end);
        return List.of(
                new Figure("Sends, with no track or action", without / ROUNDS, Figure.Unit.PER_SECOND),
                new Figure("Sends, with 10,000 tracks and actions", with / ROUNDS, Figure.Unit.PER_SECOND));
    }

    /** Tracks and webhooks in turn. Each is tested against all its owner's messages, and none matches. */
    private static Future<?> add(ParleyChat parley, int user, int nth) {
        String token = parley.tokens().get(user);
        String word = "keyword" + user + "x" + nth;
        if (nth % 2 == 0) {
            return parley.api()
                    .post(
                            token,
                            "/tracks",
                            JsonObject.of("pattern", nth % 10 == 0 ? "#" + word : "(?i)\\b" + word + "s?\\b"));
        }
        String test = nth % 10 == 1 ? "tome & hour > 8" : "\"" + word + "\" | /" + word + "-[0-9]+/";
        return parley.api()
                .post(
                        token,
                        "/actions",
                        JsonObject.of("name", word, "test", test, "action", "https://receiver.invalid/"));
    }

    private static void enable(Statement sql, boolean enabled) throws SQLException {
        sql.execute(enabled ? "update rule set enabled = true" : "update rule set enabled = false");
        sql.execute("update rule_version set version = version + 1");
    }

    private static double rate(Trial trial, Scenario sends, Duration warmUp, Duration length)
            throws InterruptedException {
        trial.warmUp("Parley", sends, warmUp.dividedBy(9));
        return trial.round("Parley", sends, length.dividedBy(2))
                .figures()
                .get(0)
                .value();
    }
}
