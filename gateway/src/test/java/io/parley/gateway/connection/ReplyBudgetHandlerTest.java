package io.parley.gateway.connection;

import static io.parley.gateway.body.SmallGateway.LARGE;
import static io.parley.gateway.body.SmallGateway.post;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.parley.gateway.body.BodySettings;
import io.parley.gateway.body.MemoryBudget;
import io.parley.gateway.body.RawConnection;
import io.parley.gateway.body.SmallGateway;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ReplyBudgetHandlerTest {
    /** More than the kernel's buffers take. */
    private static final String BODY = "[\"" + "x".repeat(15_000_000) + "\"]";

    @Test
    void aReplyThatIsNotTakenIsChargedUntilItsDeadline() throws IOException, InterruptedException {
        try (var gateway = new SmallGateway(Map.of(
                        "PARLEY_BODIES_MAX_LARGE_BYTES", "16000000",
                        "PARLEY_BODIES_MAX_HELD_BYTES", "16000000",
                        "PARLEY_CONNECTIONS_REPLY_TIMEOUT", "2s"));
                RawConnection idle = gateway.connect().send(post(LARGE, BODY))) {
            assertThat(idle.isHungUp()).isFalse(); // Takes the reply's first byte.
            gateway.awaitHeld(BODY.length());
            gateway.awaitHeld(0);

            assertThat(idle.answer()).startsWith("TTP/1.1 200").hasSizeLessThan(BODY.length());
        }
    }

    @Test
    void aHeavyHeadIsChargedUntilItsRequestIsAnswered() throws IOException, InterruptedException {
        String head = "POST / HTTP/1.1\r\nA: " + "a".repeat(20_000) + "\r\nContent-Length: 2\r\n\r\n";
        try (var gateway = new SmallGateway(Map.of("PARLEY_BODIES_MAX_HELD_BYTES", "35000"));
                RawConnection waiting = gateway.connect().send(head)) {
            gateway.awaitHeld(MemoryBudget.estimateBytes("/AContent-Length2".length() + 20_000, 3));

            assertThat(gateway.answerTo(head)).contains(" 503 ", "Retry-After");
            assertThat(waiting.send("{}").answer()).startsWith("HTTP/1.1 200");
            gateway.awaitHeld(0);
        }
    }

    @Test
    void withTheBudgetSpentAHeavyReplyBecomesA503AndALightOneGoesOut() {
        MemoryBudget budget = new MemoryBudget(SmallGateway.configOf(Map.of()).getConfigMapping(BodySettings.class));
        assertThat(budget.newShare().tryGrow(1L << 30)).isTrue();

        assertThat(statusOfReply(budget, 32_768)).isEqualTo(200);
        assertThat(statusOfReply(budget, 32_769)).isEqualTo(503);
        assertThat(budget.held()).isEqualTo(1L << 30);
    }

    private static int statusOfReply(MemoryBudget budget, int bytes) {
        EmbeddedChannel connection = new EmbeddedChannel(new ReplyBudgetHandler(budget, Duration.ofMinutes(1)));
        connection.writeOutbound(new DefaultFullHttpResponse(
                HttpVersion.HTTP_1_1, HttpResponseStatus.OK, Unpooled.wrappedBuffer(new byte[bytes])));
        return connection.<FullHttpResponse>readOutbound().status().code();
    }
}
