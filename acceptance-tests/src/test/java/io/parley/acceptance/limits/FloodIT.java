package io.parley.acceptance.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.TestStack;
import io.parley.testing.Eventually;
import io.parley.testing.Parallel;
import io.parley.testing.RawHttp;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** More than the services' heaps could hold, all at once. A process that runs out of memory exits. */
@Isolated
class FloodIT {
    private static final int LARGEST = 4 << 20;

    private final User alice = User.create();
    private final TestChannel channel = alice.openChannel();
    private final List<RawHttp> open = new ArrayList<>();

    @AfterEach
    void everyProcessIsStillThereAndTakesLargeBodiesAgain() throws IOException {
        for (RawHttp http : open) {
            http.close();
        }
        assertThat(TestStack.readStatus())
                .allMatch(process -> process.path("pid").isNumber());
        Eventually.holds(() -> post("/channels", "{\"type\": \"a\"" + " ".repeat(LARGEST / 2) + "}")
                .expect(200));
    }

    @Test
    void largeUploadsThatStallAreShedAndOrdinaryOnesGoOn() throws IOException {
        byte[] allButTheEnd = ("{\"type\": \"a\"" + " ".repeat(LARGEST - 13)).getBytes(UTF_8);
        for (int i = 0; i < 150; i++) {
            RawHttp http = connect();
            http.sendHead("POST /channels", RawHttp.bearer(alice), "Content-Length: " + LARGEST);
            http.send(allButTheEnd);
        }

        alice.say(channel, "still here");

        assertAllAreShedBut(12);
    }

    /** Each would be some megabytes once parsed, and is kept while its destinations are looked up. */
    @Test
    void bodiesThatAreSmallOnlyAsTextAreShedToo() {
        String dense =
                "{\"text\": \"a\", \"destinations\": [\"@nobody_at_all\"], \"x\": [" + "{},".repeat(85_000) + "0]}";

        List<Integer> statuses =
                Parallel.run(100, client -> post("/channels/pm/messages", dense).status());

        assertThat(statuses).isSubsetOf(400, 503).contains(400);
    }

    /** Each would be about a megabyte in the decoder. */
    @Test
    void soAreHeadersThatNeverEnd() throws IOException {
        String endless = "GET /health HTTP/1.1\r\n" + "a:\r\n".repeat(15_000);
        for (int i = 0; i < 600; i++) {
            connect().send(endless);
        }

        alice.say(channel, "still here");

        assertAllAreShedBut(25);
    }

    /** Which ones fit is a matter of timing, but how many is not. */
    private void assertAllAreShedBut(int fitting) throws IOException {
        Eventually.holds(
                () -> assertThat(open).filteredOn(http -> !http.hasReply()).hasSizeBetween(1, fitting));
        for (RawHttp http : open.stream().filter(RawHttp::hasReply).toList()) {
            TestReply shed = http.readReply();
            shed.refused(503, "unavailable", "bytes of requests");
            assertThat(shed.header("Retry-After")).isEqualTo("1");
        }
    }

    private RawHttp connect() throws IOException {
        open.add(new RawHttp());
        return open.get(open.size() - 1);
    }

    private TestReply post(String path, String body) {
        try (RawHttp http = new RawHttp()) {
            http.sendHead("POST " + path, RawHttp.bearer(alice), "Content-Length: " + body.length());
            http.send(body);
            return http.readReply();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
