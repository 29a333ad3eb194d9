package io.parley.acceptance.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.auth.Person;
import io.parley.acceptance.auth.Registration;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.testing.Client;
import io.parley.testing.RawHttp;
import io.parley.testing.TestReply;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class GuessingIT {
    /** Keycloak locks an account at the second of two quick guesses, and at this many however slow they are. */
    private static final int MOST_GUESSES = 30;

    @Test
    void afterWrongPasswordsEvenTheRightOneLooksWrong() {
        Registration app = Registration.create();
        Person pat = Person.create();
        Client signedIn = app.apiToken(pat, "basic");
        Map<String, String> guess = app.form("password", "username", pat.login(), "password", "wrong");

        TestReply wrong = Registration.accessToken(guess).expect(400);
        for (int guesses = 1; guesses < MOST_GUESSES && !isLocked(pat); guesses++) {
            Registration.accessToken(guess).expect(400);
        }

        assertThat(Registration.accessToken(app.passwordForm(pat, "basic"))
                        .expect(400)
                        .json())
                .isEqualTo(wrong.json());
        signedIn.get("/token").expect(200);
    }

    /** {@code RateLimitsIT} shows the rejection once this allowance is spent. */
    @Test
    void aClaimedAddressGetsNoAllowanceOfItsOwn() throws IOException {
        List<String> claims = List.of(
                "X-Forwarded-For: 192.0.2.%d",
                "X-Forwarded-For: 192.0.2.%1$d, 198.51.100.%1$d",
                "X-Forwarded-For: 2001:db8:%d::1",
                "Forwarded: for=192.0.2.%d",
                "X-Real-IP: 192.0.2.%d");
        List<Integer> remaining = new ArrayList<>();

        try (RawHttp http = RawHttp.fromAnAddressOfItsOwn()) {
            for (String request :
                    List.of("GET /config", "GET /config?access_token=forged", "POST /oauth/access_token")) {
                for (String claim : claims) {
                    TestReply reply = http.call(request, claim.formatted(remaining.size()));
                    remaining.add(Integer.valueOf(reply.header("X-RateLimit-Remaining")));
                }
            }
        }

        assertThat(remaining)
                .isEqualTo(Stream.iterate(remaining.get(0), left -> left - 1)
                        .limit(15)
                        .toList());
    }

    private static boolean isLocked(Person person) {
        return TestKeycloakAdmin.admin("GET", "/attack-detection/brute-force" + person.adminPath(), null)
                .json()
                .get("disabled")
                .booleanValue();
    }
}
