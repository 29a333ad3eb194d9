package io.parley.gateway.body;

import static io.parley.gateway.body.SmallGateway.LARGE;
import static io.parley.gateway.body.SmallGateway.STUCK;
import static io.parley.gateway.body.SmallGateway.head;
import static io.parley.gateway.body.SmallGateway.post;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class UploadsTest {
    private static final String OK = "HTTP/1.1 200";

    @Test
    void bodiesHaveTwoSizesAndFormsOnlyTheSmaller() throws IOException {
        try (var gateway =
                new SmallGateway(Map.of("PARLEY_BODIES_MAX_BYTES", "20", "PARLEY_BODIES_MAX_LARGE_BYTES", "40"))) {
            assertThat(gateway.answerTo(post("/", jsonOf(20)))).startsWith(OK);
            assertThat(gateway.answerTo(post("/", jsonOf(21)))).contains(" 413 ", "at most 20 bytes");
            assertThat(gateway.answerTo(post(LARGE, jsonOf(40)))).startsWith(OK);
            assertThat(gateway.answerTo(post(LARGE, jsonOf(41)))).contains(" 413 ", "at most 40 bytes");
            assertThat(gateway.answerTo(post(LARGE, "a=" + "b".repeat(18)))).startsWith(OK);
            assertThat(gateway.answerTo(post(LARGE, "a=" + "b".repeat(19))))
                    .contains(" 413 ", "form may hold at most 20");
            assertThat(gateway.answerTo(post("/", "a=" + "\1".repeat(9) + "b"))).contains(" 413 ", "As UTF-8 JSON");
        }
    }

    @Test
    void valuesAreCountedOutsideStrings() throws IOException {
        try (var gateway = new SmallGateway(Map.of("PARLEY_BODIES_MAX_VALUES", "3"))) {
            assertThat(gateway.answerTo(post("/", "[\",[{\\\",\", \"\\\\\", 3]")))
                    .startsWith(OK);
            assertThat(gateway.answerTo(post("/", "[\"\\\\\", 2, 3, 4]"))).contains(" 413 ", "at most 3 values");
        }
    }

    @Test
    void manySlowBodiesAreEachRefusedAtTheDeadline() throws IOException, InterruptedException {
        try (var gateway = new SmallGateway(Map.of("PARLEY_BODIES_TIMEOUT", "1s"))) {
            List<RawConnection> slow = new ArrayList<>();
            for (int i = 0; i < 100; i++) {
                slow.add(gateway.connect().send(head("/", 1_000) + "{"));
            }

            assertThat(gateway.answerTo(post("/", "{}"))).startsWith(OK);
            for (RawConnection line : slow) {
                assertThat(line.answer()).contains(" 408 ", "request-timeout", "within 1 seconds");
                line.close();
            }
            gateway.awaitHeld(0);
        }
    }

    @Test
    void heavyBodiesShareThreeQuartersOfTheBudgetAndLightOnesAllOfIt() throws IOException, InterruptedException {
        try (var gateway = new SmallGateway(Map.of("PARLEY_BODIES_MAX_HELD_BYTES", "200000"))) {
            RawConnection first = gateway.connect().send(head("/", 110_001) + " ".repeat(110_000));
            gateway.awaitHeld(110_000);
            RawConnection second = gateway.connect().send(head("/", 50_000) + " ".repeat(40_000));
            gateway.awaitHeld(150_000);

            assertThat(gateway.answerTo(post("/", jsonOf(30_000)))).startsWith(OK);
            assertThat(second.send(" ").answer()).contains(" 503 ", "Retry-After", "bytes of requests");

            first.close();
            second.close();
            gateway.awaitHeld(0);
        }
    }

    @Test
    void aBodyIsHeldByItsParsedSizeUntilItIsAnswered() throws IOException, InterruptedException {
        String values = "[" + "0,".repeat(999) + "0]";
        try (var gateway = new SmallGateway(Map.of("PARLEY_BODIES_MAX_HELD_BYTES", "100000"));
                RawConnection line = gateway.connect()) {
            line.send(post(STUCK, values));
            gateway.awaitHeld(MemoryBudget.estimateBytes(values.length(), 1_000));

            assertThat(gateway.answerTo(post("/", "{}"))).contains(" 503 ");
        }
    }

    private static String jsonOf(int bytes) {
        return "{" + " ".repeat(bytes - 2) + "}";
    }
}
