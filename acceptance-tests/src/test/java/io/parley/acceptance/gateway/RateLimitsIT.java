package io.parley.acceptance.gateway;

import static io.parley.testing.JsonNodes.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Client;
import io.parley.testing.RawHttp;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.io.IOException;
import java.util.Base64;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class RateLimitsIT {
    private static final int WRITES_PER_TOKEN = 600;
    private static final int REQUESTS_PER_ADDRESS = 600;

    private final User alice = User.create();

    @Test
    void theHeadersShowTheTightestLimit() {
        assertThat(limitOf(alice.get("/users/me"))).isEqualTo("5999 of 6000");
        assertThat(limitOf(alice.post("/text/process", json("{'text': 'hi'}")))).isEqualTo("599 of 600");
        assertThat(limitOf(alice.get("/channels/0"))).isEqualTo("5997 of 6000");
    }

    @Test
    void oneWriteTooManyIsRefusedAndReadsGoOn() throws IOException {
        try (RawHttp http = new RawHttp()) {
            for (int write = 0; write < WRITES_PER_TOKEN; write++) {
                http.call("DELETE /channels/none", RawHttp.bearer(alice)).expect(404);
            }

            assertLimited(http.call("DELETE /channels/none", RawHttp.bearer(alice)), "600 writes");
        }
        alice.get("/users/me").expect(200);
        alice.withScopes("messages").openChannel();
    }

    @Test
    void missingAndForgedTokensShareTheirAddressesAllowance() throws IOException {
        try (RawHttp http = RawHttp.fromAnAddressOfItsOwn()) {
            assertThat(limitOf(http.call("GET /config?access_token=forged").expect(401)))
                    .isEqualTo("599 of 600");
            for (int request = 1; request < REQUESTS_PER_ADDRESS; request++) {
                http.call("GET /config").expect(200);
            }

            assertLimited(http.call("GET /config", "X-Forwarded-For: 192.0.2.1"), "600 requests");
            assertLimited(http.call("GET /config?access_token=forged"), "600 requests");
            http.call("GET /config", RawHttp.bearer(alice)).expect(200);
            http.call("GET /health").expect(200);
        }
    }

    @Test
    void aWrongPasswordCountsOnce() throws IOException {
        String basic =
                "Authorization: Basic " + Base64.getEncoder().encodeToString("nobody_at_all:wrong".getBytes(UTF_8));
        try (RawHttp http = RawHttp.fromAnAddressOfItsOwn()) {
            assertThat(limitOf(http.call("GET /api/help/test.json", basic).expect(401)))
                    .isEqualTo("599 of 600");
            assertThat(limitOf(http.call("GET /api/help/test.json", basic).expect(401)))
                    .isEqualTo("598 of 600");
        }
    }

    @Test
    void afterTooManyBadTokensOnlyKnownOnesAreLookedAt() throws IOException {
        alice.get("/config").expect(200);
        Client newcomer = alice.withScopes("messages");
        try (RawHttp http = RawHttp.fromAnAddressOfItsOwn()) {
            for (int guess = 0; guess < REQUESTS_PER_ADDRESS; guess++) {
                http.call("GET /config?access_token=" + UUID.randomUUID()).expect(401);
            }

            // This token is valid, so the rejection shows that auth was not asked.
            assertLimited(http.call("GET /config", RawHttp.bearer(newcomer)), "600 bad tokens");
            http.call("GET /config", RawHttp.bearer(alice)).expect(200);
        }
        newcomer.get("/config").expect(200);
    }

    private static void assertLimited(TestReply reply, String limit) {
        reply.refused(429, "rate-limited", limit);
        assertThat(limitOf(reply)).isEqualTo("0 of 600");
        assertThat(reply.header("Retry-After")).isEqualTo(reply.header("X-RateLimit-Reset"));
    }

    private static String limitOf(TestReply reply) {
        assertThat(Integer.parseInt(reply.header("X-RateLimit-Reset"))).isBetween(1, 60);
        return reply.header("X-RateLimit-Remaining") + " of " + reply.header("X-RateLimit-Limit");
    }
}
