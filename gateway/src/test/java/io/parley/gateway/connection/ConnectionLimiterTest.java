package io.parley.gateway.connection;

import static io.parley.gateway.body.SmallGateway.STUCK;
import static io.parley.gateway.body.SmallGateway.head;
import static io.parley.gateway.body.SmallGateway.post;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.gateway.body.MemoryBudget;
import io.parley.gateway.body.RawConnection;
import io.parley.gateway.body.SmallGateway;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ConnectionLimiterTest {
    private static final String OK = "HTTP/1.1 200";
    private static final String START = "GET / HTTP/1.1\r\n";
    private static final String GET = START + "\r\n";

    @Test
    void theUrlAndTheHeadersAreBounded() throws IOException {
        try (var gateway = new SmallGateway(Map.of(
                "PARLEY_CONNECTIONS_MAX_URL_BYTES", "20",
                "PARLEY_CONNECTIONS_MAX_HEADER_BYTES", "30",
                "PARLEY_CONNECTIONS_MAX_HEADERS", "3"))) {
            assertThat(gateway.answerTo("GET /123456 HTTP/1.1\r\n\r\n")).startsWith(OK);
            assertThat(gateway.answerTo("GET /1234567 HTTP/1.1\r\n\r\n")).contains(" 414 ", "at most 20 bytes");
            assertThat(gateway.answerTo(START + "A: " + "a".repeat(27) + "\r\n\r\n"))
                    .startsWith(OK);
            assertThat(gateway.answerTo(START + "A: " + "a".repeat(28) + "\r\n\r\n"))
                    .contains(" 431 ", "at most 30 bytes");
            assertThat(gateway.answerTo(START + "A: a\r\n".repeat(3) + "\r\n")).startsWith(OK);
            assertThat(gateway.answerTo(START + "A: a\r\n".repeat(4) + "\r\n")).contains(" 431 ", "at most 3 headers");
        }
    }

    @Test
    void oneConnectionTooManyIsShedUntilAnotherCloses() throws IOException {
        try (var gateway = new SmallGateway(Map.of("PARLEY_CONNECTIONS_MAX_OPEN", "2"));
                RawConnection first = gateway.connect();
                RawConnection second = gateway.connect()) {
            assertThat(first.send(GET).answer()).startsWith(OK);
            assertThat(second.send(GET).answer()).startsWith(OK);
            assertThat(gateway.answerTo(GET)).contains(" 503 ", "Retry-After", "at most 2 open connections");

            assertThat(second.send(START + "Connection: close\r\n\r\n").answer())
                    .startsWith(OK);
            assertThat(second.isHungUp()).isTrue();
            assertThat(gateway.answerTo(GET)).startsWith(OK);
        }
    }

    @Test
    void slowHeadersAreRefusedButASlowBodyOrAQuietConnectionIsNot() throws IOException {
        try (var gateway = new SmallGateway(Map.of("PARLEY_CONNECTIONS_HEADER_TIMEOUT", "2s"))) {
            RawConnection quiet = gateway.connect().send(GET);
            RawConnection slowBody = gateway.connect().send(head("/", 2) + "{");
            RawConnection slowLater = gateway.connect().send(GET + START);
            RawConnection slow = gateway.connect().send(START + "A: a");
            RawConnection silent = gateway.connect();
            assertThat(quiet.answer()).startsWith(OK);
            assertThat(slowLater.answer()).startsWith(OK);

            for (RawConnection line : new RawConnection[] {slowLater, slow, silent}) {
                assertThat(line.answer()).contains(" 408 ", "headers must arrive within 2 seconds");
                assertThat(line.isHungUp()).isTrue();
            }
            assertThat(quiet.send(GET).answer()).startsWith(OK);
            assertThat(slowBody.send("}").answer()).startsWith(OK);
        }
    }

    @Test
    void anIdleConnectionIsClosed() throws IOException {
        try (var gateway = new SmallGateway(Map.of("PARLEY_CONNECTIONS_IDLE_TIMEOUT", "1s"));
                RawConnection line = gateway.connect()) {
            assertThat(line.isHungUp()).isTrue();
        }
    }

    @Test
    void unfinishedHeadersComeOutOfTheBudget() throws IOException, InterruptedException {
        String unfinished = START + "A: a\r\n".repeat(99);
        try (var gateway = new SmallGateway(Map.of("PARLEY_BODIES_MAX_HELD_BYTES", "20000"));
                RawConnection first = gateway.connect().send(unfinished)) {
            gateway.awaitHeld(MemoryBudget.estimateBytes(unfinished.length(), 100));

            assertThat(gateway.answerTo(unfinished)).contains(" 503 ", "bytes of requests");
            assertThat(first.send("\r\n").answer()).startsWith(OK);
            gateway.awaitHeld(0);
        }
    }

    @Test
    void onlySoManyRequestsMayWaitOnAConnection() throws IOException {
        try (var gateway = new SmallGateway(Map.of("PARLEY_CONNECTIONS_MAX_PIPELINED", "3"));
                RawConnection line = gateway.connect()) {
            for (int round = 0; round < 2; round++) {
                line.send(post("/", "[1]") + post("/", "[2]") + post("/", "[3]"));
                assertThat(line.answer() + line.answer() + line.answer()).containsSubsequence("[1]", "[2]", "[3]");
            }

            assertThat(line.send(post(STUCK, "{}") + GET.repeat(3)).isHungUp()).isTrue();
        }
    }

    @Test
    void aRequestMayComeAByteAtATime() throws IOException {
        try (var gateway = new SmallGateway(Map.of());
                RawConnection line = gateway.connect()) {
            for (char c : chunked("1\r\n[\r\n2\r\n7]\r\n0\r\n\r\n").toCharArray()) {
                line.send(String.valueOf(c));
            }

            assertThat(line.answer()).startsWith(OK).endsWith("[7]");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"zz\r\n", "-1\r\n", "1\r\n{xx\r\n", "ffffffffffffffff\r\n", "1\r\n{\r\n0\r\nno colon\r\n\r\n"})
    void brokenChunksGetTheEnvelope(String chunks) throws IOException {
        try (var gateway = new SmallGateway(Map.of())) {
            assertThat(gateway.answerTo(chunked(chunks))).contains(" 400 ", "malformed-body", "chunked encoding");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"GET / HTTP/1.7", "GET / HTTP/2.0", "GET / http/1.1", "GET / FTP/1.1", "GET /", "\26\3\1 a b"})
    void anUnknownVersionGetsTheEnvelope(String line) throws IOException {
        try (var gateway = new SmallGateway(Map.of())) {
            assertThat(gateway.answerTo(line + "\r\n\r\n")).contains(" 400 ", "malformed-request");
        }
    }

    private static String chunked(String chunks) {
        return "POST / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n" + chunks;
    }
}
