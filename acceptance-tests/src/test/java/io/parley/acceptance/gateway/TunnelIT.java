package io.parley.acceptance.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.LiveStream;
import io.parley.testing.Eventually;
import io.parley.testing.RawHttp;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TunnelIT {
    private static final int FINAL_TEXT_FRAME = 0x81;
    private static final int MORE_THAN_A_TOKEN_MAY_OPEN = 30;

    private final User alice = User.create();

    @ParameterizedTest
    @CsvSource({"/stream/user, Upgrade", "/stream/0/stream/user/, 'keep-alive, Upgrade'"})
    void theFirstFrameFollowsTheHandshake(String path, String connection) throws IOException {
        try (RawHttp http = new RawHttp()) {
            shakeHands(http, path + "?access_token=" + alice.token(), connection);

            assertThat(http.readHead())
                    .contains("HTTP/1.1 101 Switching Protocols", "Sec-WebSocket-Accept: s3pPLMBiTxaQ9kYGzzhZRbK+xOo=");
            assertThat(Byte.toUnsignedInt(http.read(1)[0])).isEqualTo(FINAL_TEXT_FRAME);
        }
    }

    @Test
    void aBrowsersOfferOfCompressionIsDeclined() throws IOException {
        try (RawHttp http = new RawHttp()) {
            shakeHands(http, "/stream/user?access_token=" + alice.token(), "Upgrade");

            assertThat(http.readHead())
                    .startsWith("HTTP/1.1 101 Switching Protocols")
                    .noneMatch(line -> line.startsWith("Sec-WebSocket-Extensions"));
        }
    }

    @Test
    void aCloseTravelsBothWays() throws IOException {
        byte[] maskedClose = HexFormat.of().parseHex("88820000000003e8");
        try (RawHttp http = new RawHttp()) {
            shakeHands(http, "/stream/user?access_token=" + alice.token(), "Upgrade");
            http.readHead();

            http.send(maskedClose);

            assertThat(http.read(Integer.MAX_VALUE)).endsWith(HexFormat.of().parseHex("880203e8"));
        }
    }

    @ParameterizedTest
    @CsvSource({"/stream/user, token-required", "/stream/user?access_token=forged, invalid-token"})
    void aRejectionComesAsHttp(String url, String slug) throws IOException {
        try (RawHttp http = new RawHttp()) {
            shakeHands(http, url, "Upgrade");

            http.readReply().refused(401, slug);
        }
    }

    @Test
    void clientsThatLeaveMidHandshakeLeaveNoStreamBehind() throws IOException {
        for (int attempt = 0; attempt < MORE_THAN_A_TOKEN_MAY_OPEN; attempt++) {
            try (RawHttp http = new RawHttp()) {
                shakeHands(http, "/stream/user?access_token=" + alice.token(), "Upgrade");
            }
        }

        Eventually.holds(() -> {
            try (RawHttp http = new RawHttp()) {
                shakeHands(http, "/stream/user?access_token=" + alice.token(), "Upgrade");
                assertThat(http.readHead()).startsWith("HTTP/1.1 101 Switching Protocols");
            }
        });
    }

    @Test
    void onlyAListingThatNamesAStreamSubscribes() {
        TestChannel channel = alice.openChannel();
        try (LiveStream stream = new LiveStream(alice)) {
            assertThat(alice.get(channel.messages() + "?connection_id=").meta().has("subscription_id"))
                    .isFalse();
            assertThat(stream.subscribe(channel).meta().has("subscription_id")).isTrue();
        }
    }

    private static void shakeHands(RawHttp http, String url, String connection) throws IOException {
        http.sendHead(
                "GET " + url,
                "Connection: " + connection,
                "Upgrade: websocket",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Extensions: permessage-deflate; client_max_window_bits",
                "Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==");
    }
}
