package io.parley.streaming;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Client;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** While the other services, or some of their replicas, are still of the first release. */
@QuarkusTest
class RollingUpgradeTest {
    @Test
    void aStreamOpens() {
        User alice = User.create();
        TokensStandIn.answerAsTheFirstRelease(alice);

        try (SilentSocket socket = new SilentSocket(alice)) {
            assertThat(socket.connectionId()).isNotEmpty();
        }
    }

    @Test
    void aRouteThatHasMovedIsAnsweredByNotifications() {
        Client alice = User.create();

        assertThat(alice.post("/queues/moved?include_html=0", json("{'timeout': 1}"))
                        .json())
                .isEqualTo(json("{'method': 'POST', 'body': ?}", "{\"timeout\":1}"));
        assertThat(alice.get("/users/me/mailbox").json()).isEqualTo(json("{'method': 'GET', 'body': ''}"));
        alice.delete("/tracks/1").refused(404, "not-found", "track");
    }
}
