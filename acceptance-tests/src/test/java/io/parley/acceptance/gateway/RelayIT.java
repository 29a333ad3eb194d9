package io.parley.acceptance.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Client;
import io.parley.testing.Eventually;
import io.parley.testing.RawHttp;
import io.parley.testing.User;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelayIT {
    private static final int MORE_THAN_A_TOKEN_MAY_OPEN = 8;

    private final User alice = User.create();

    @ParameterizedTest
    @CsvSource({"*/*, application/json", "text/event-stream, text/event-stream"})
    void theHeadAndTheFirstFrameComeAtOnce(String accept, String type) throws IOException {
        try (RawHttp http = new RawHttp()) {
            http.sendHead(
                    "GET /stream/user", RawHttp.bearer(alice), "Accept: " + accept, "Origin: https://example.com");

            assertThat(http.readHead())
                    .contains("HTTP/1.1 200 OK", "transfer-encoding: chunked", "Access-Control-Allow-Origin: *")
                    .anyMatch(line -> line.startsWith("Content-Type: " + type))
                    .anyMatch(line -> line.startsWith("Connection-Id: "))
                    .anyMatch(line -> line.matches("Access-Control-Expose-Headers: .*Connection-Id.*"));
            assertThat(new String(http.read(16), UTF_8)).hasSize(16);
        }
    }

    @Test
    void aClientThatLeavesFreesItsStream() {
        for (int opened = 0; opened < MORE_THAN_A_TOKEN_MAY_OPEN; opened++) {
            Eventually.holds(() -> {
                try (RawHttp http = new RawHttp()) {
                    http.sendHead("GET /stream/user", RawHttp.bearer(alice));
                    assertThat(http.readHead()).startsWith("HTTP/1.1 200 OK");
                }
            });
        }
    }

    @Test
    void aRejectionComesInTheEnvelope() {
        Client.anonymous().get("/stream/user").refused(401, "token-required");
    }

    @Test
    void aHeadRequestOpensNoStream() {
        assertThat(alice.call("HEAD", "/stream/user", null).expect(405).header("Allow"))
                .isEqualTo("GET");
    }
}
