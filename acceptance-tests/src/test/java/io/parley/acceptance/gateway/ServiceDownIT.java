package io.parley.acceptance.gateway;

import static io.parley.acceptance.support.Json.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.Reply;
import io.parley.acceptance.support.Stack;
import io.parley.acceptance.support.User;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ServiceDownIT {
    private final User alice = User.create();

    @Test
    void aServiceThatIsDownIsAQuick503AndTheOthersGoOn() {
        Stack.without("markers", () -> {
            Instant start = Instant.now();
            Reply reply = alice.post("/markers", json("[{'name': 'global', 'id': 1}]"));

            assertThat(Duration.between(start, Instant.now())).isLessThan(Duration.ofSeconds(5));
            reply.refused(503, "unavailable", "markers");
            assertThat(reply.header("Retry-After")).isEqualTo("1");
            alice.get("/users/me").expect(200);
        });
    }
}
