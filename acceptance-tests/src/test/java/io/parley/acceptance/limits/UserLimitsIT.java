package io.parley.acceptance.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.LiveStream;
import io.parley.testing.RawHttp;
import io.parley.testing.Rows;
import io.parley.testing.User;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** How much one user may keep. Each table is filled to one short of its limit, and the API adds the last two. */
class UserLimitsIT {
    private final User alice = User.create();
    private final String hers = "user_id = " + alice.id();

    @Test
    void openStreams() {
        Rows streams = new Rows("streaming", "user_stream");
        try (LiveStream first = new LiveStream(alice)) {
            streams.copy("id = '" + first.connectionId() + "'", 498, Map.of("id", "id || n", "token_id", "'copy'"));
            try (LiveStream last = new LiveStream(alice)) {
                assertThat(last.connectionId()).isNotEqualTo(first.connectionId());
                alice.withScopes("messages").get("/stream/user").refused(429, "too-many-streams", "user", "500");
            }
        } finally {
            streams.delete(hers + " and token_id = 'copy'");
        }
    }

    @Test
    void frameBytes() throws IOException {
        try (RawHttp http = new RawHttp()) {
            http.sendHead(
                    "GET /stream/user",
                    RawHttp.bearer(alice),
                    "Connection: Upgrade",
                    "Upgrade: websocket",
                    "Sec-WebSocket-Version: 13",
                    "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==");
            assertThat(http.readHead().get(0)).contains("101");
            Frames frames = new Frames(http);

            frames.send(Frames.BINARY, 4_096);
            frames.send(Frames.PING, 3);
            assertThat(frames.next(Frames.PONG).remaining()).isEqualTo(3);

            frames.send(Frames.BINARY, 4_097);
            ByteBuffer close = frames.next(Frames.CLOSE);
            assertThat(close.getShort()).isEqualTo((short) 1009);
            assertThat(UTF_8.decode(close).toString()).contains("4096");
        }
    }
}
