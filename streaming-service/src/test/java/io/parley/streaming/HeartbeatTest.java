package io.parley.streaming;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.journal.JournalEventLoop;
import io.parley.testing.AppStreamListener;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.TestApp;
import io.parley.testing.TestAppStream;
import io.parley.testing.User;
import io.parley.testing.service.TestClock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class HeartbeatTest {
    @Inject
    TestClock clock;

    @Inject
    JournalEventLoop loop;

    @Test
    void aPeerThatAnswersNoPingIsClosed() {
        try (SilentSocket socket = new SilentSocket(User.create())) {
            assertThat(connectedRowsOf(socket)).hasSize(1);
            advance(Duration.ofSeconds(60));

            Eventually.holds(() -> assertThat(connectedRowsOf(socket)).isEmpty());
            assertThat(socket.closeCode()).isEqualTo(4101);
        }
    }

    @Test
    void aStreamEndsWhenItsTokenExpires() {
        User alice = User.create();
        TokensStandIn.expireAt(alice, clock.instant().plusSeconds(30));

        try (SilentSocket socket = new SilentSocket(alice)) {
            // The heartbeat after the expiry, which is too soon for unanswered pings to count.
            advance(Duration.ofSeconds(40));

            assertThat(socket.closeCode()).isEqualTo(4103);
        }
    }

    @ParameterizedTest
    @EnumSource
    void onlyAStreamThatAsksGetsHeartbeatFrames(FrameListener.Kind kind) {
        User alice = User.create();
        FrameListener asking = new FrameListener(kind, alice, "heartbeat=1");
        FrameListener other = new FrameListener(kind, alice, "");
        JsonNode heartbeat = json(
                "{'data': [], 'meta': {'type': 'heartbeat', 'connection_id': ?, 'cursor': ?, 'subscription_ids': []}}",
                asking.connectionId(),
                asking.frame(0).at("/meta/cursor"));
        assertThat(other.connectionId()).isNotEqualTo(asking.connectionId());

        for (int beat = 1; beat <= 3; beat++) {
            advance(Duration.ofSeconds(10));
            assertThat(asking.frame(beat)).isEqualTo(heartbeat);
        }

        assertThat(other.end()).containsExactly("connection");
        assertThat(asking.end()).containsOnly("connection", "heartbeat");
    }

    @Test
    void aResumeFromAHeartbeatKeepsTheHeartbeats() {
        User alice = User.create();
        FrameListener lost = new FrameListener(FrameListener.Kind.WEB_SOCKET, alice, "heartbeat=1");
        String resume = "connection_id=" + lost.connectionId() + "&cursor=";
        advance(Duration.ofSeconds(10));

        FrameListener resumed = new FrameListener(
                FrameListener.Kind.WEB_SOCKET,
                alice,
                resume + lost.frame(1).at("/meta/cursor").textValue());
        assertThat(resumed.frame(0).at("/meta/resumed").asBoolean()).isTrue();
        advance(Duration.ofSeconds(10));

        assertThat(resumed.end()).startsWith("connection", "heartbeat");
    }

    @Test
    void aQuietAppStreamIsKeptAliveAndMayBeDeletedWithItsConnection() {
        Duration heartbeat = Duration.ofSeconds(15);
        TestApp app = TestApp.create();
        TestAppStream stream = TestAppStream.create(app, "mute");

        try (AppStreamListener listener = stream.listen("?auto_delete=1")) {
            // The response's head leaves before the timer is set.
            Eventually.holds(() -> assertThat(clock.hasTimerOf(heartbeat)).isTrue());
            advance(heartbeat);

            assertThat(listener.nextLine()).isEmpty();
        }
        Eventually.holds(() -> app.get(stream.path()).expect(404));
    }

    /** On the loop, where its timers must run. */
    private void advance(Duration length) {
        CompletableFuture.runAsync(() -> clock.advance(length), loop).join();
    }

    private static List<String> connectedRowsOf(SilentSocket socket) {
        return new Database("streaming")
                .column("select id from user_stream where id = ? and connected", socket.connectionId());
    }
}
