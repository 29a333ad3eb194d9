package io.parley.acceptance.auth;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.MostlyWaits;
import io.parley.testing.Eventually;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Users from LDAP, when it is down or its filter is wrong. The sweep's first page has a small directory's users, who are
 * as many as it may lock out. The second has a large directory's, who are one more.
 */
@MostlyWaits
@TestMethodOrder(MethodOrderer.OrderAnnotation.class) // Keycloak never gives back a user whom a filter has hidden.
class DirectoryIT {
    private static final String WITHHELD = "parley_lockouts_withheld";
    private static final String AWAITING_ERASURE = "parley_users_awaiting_erasure";
    private static final Map<String, String> SETTINGS = Map.of(
            "PARLEY_WATCH_SWEEP_SIZE", "3",
            "PARLEY_WATCH_MAX_LOCKOUTS", "2",
            "PARLEY_WATCH_SWEEP_INTERVAL", "1s",
            "PARLEY_WATCH_RECHECK_INTERVAL", "1s",
            "PARLEY_ERASE_ABSENT_USERS", "true");

    @AutoClose
    private static IsolatedAuth auth;

    @AutoClose
    private static Directory small;

    @AutoClose
    private static Directory large;

    private static ScratchRealm realm;
    private static List<String> few;
    private static List<String> many;

    @BeforeAll
    static void importUsers() throws Exception {
        realm = new ScratchRealm();
        realm.apply(ScratchRealm.FILE);
        auth = new IsolatedAuth(realm, SETTINGS);
        auth.start();
        realm.admin("POST", "/users", json("{'username': 'local', 'enabled': true}"))
                .expect(201);
        // Keycloak fails one of two requests that import the same user at once.
        auth.betweenPages(() -> {
            small = new Directory(realm, List.of("ann", "ben"));
            few = auth.tokensOf(List.of("ann", "ben", "local")).subList(0, 2);
            large = new Directory(realm, List.of("cat", "dan", "eve"));
            many = auth.tokensOf(List.of("cat", "dan", "eve"));
        });
    }

    @Test
    @Order(1)
    void anOutageLocksOutOnlyAFewAndNotForLong() throws Exception {
        small.stop();
        Eventually.holds(() -> assertRefused(few, "disabled"));

        auth.betweenPages(large::stop);
        awaitGauge(WITHHELD, 3);
        assertAccepted(many);

        // The sweep has stopped beyond them, so it is not what lets them in.
        small.start();
        Eventually.holds(() -> assertAccepted(few));

        // A sweep that began again at the first page would lock them out.
        small.stop();
        auth.start();
        awaitGauge(WITHHELD, 3);
        assertAccepted(few);

        small.start();
        auth.betweenPages(large::start);
        awaitGauge(WITHHELD, 0);
        assertAccepted(many);
    }

    @Test
    @Order(2)
    void aMissingUserIsErasedOnlyAfterAWeekOfContinuousAbsence() throws Exception {
        String ann = auth.database
                .column("select subject from account where login = 'ann'")
                .get(0);
        small.mistypeFilter();
        awaitGauge(AWAITING_ERASURE, 2);

        auth.betweenPages(large::mistypeFilter);
        awaitGauge(WITHHELD, 3);

        lookAgainAfter("6 days 23 hours", "1 hour");
        lookAgainAfter("30 days", "4 days");
        assertRefused(few, "disabled");

        realm.admin("POST", "/partialImport", json("{'users': [{'id': ?, 'username': 'ann', 'enabled': false}]}", ann))
                .expect(200);
        awaitGauge(AWAITING_ERASURE, 1);

        auth.database.execute("update absent_user set since = now() - interval '7 days'");
        Eventually.holds(() -> assertRefused(few.subList(1, 2), "deleted"));
        assertRefused(few.subList(0, 1), "disabled");
        awaitGauge(AWAITING_ERASURE, 0);
        assertAccepted(many);
    }

    /** Backdates the absences and the last look at them, and waits for the next. */
    private static void lookAgainAfter(String absentFor, String unseenFor) throws SQLException {
        auth.database.execute(
                "update absent_user set since = now() - interval '%s', confirmed_at = now() - interval '%s'"
                        .formatted(absentFor, unseenFor));
        String seen = "select user_id from absent_user where confirmed_at > now() - interval '30 minutes'";
        Eventually.holds(() -> assertThat(auth.database.column(seen)).hasSize(2));
    }

    private static void awaitGauge(String name, double value) {
        Eventually.holds(() -> assertThat(auth.gauge(name)).containsExactly(value));
    }

    private static void assertAccepted(List<String> tokens) {
        tokens.forEach(token -> auth.check(token).expect(200));
    }

    private static void assertRefused(List<String> tokens, String cause) {
        tokens.forEach(token -> auth.check(token).refused(401, "not-authorized", cause));
    }
}
