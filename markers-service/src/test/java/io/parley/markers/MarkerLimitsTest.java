package io.parley.markers;

import static io.parley.testing.JsonNodes.json;
import static io.parley.testing.LimitAssertions.assertLimit;
import static java.util.Collections.nCopies;

import io.parley.testing.Rows;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MarkerLimitsTest {
    private final User alice = User.create();
    private final String hers = "user_id = " + alice.id();

    @Test
    void perRequest() {
        assertLimit(200, length -> alice.post("/posts/marker", json("{'name': ?, 'id': 1}", "😀".repeat(length))));
        assertLimit(10, count -> alice.post("/markers", json("?", nCopies(count, json("{'name': 'a', 'id': 1}")))));
    }

    @Test
    void perUser() {
        Rows markers = new Rows("markers", "marker");
        mark("first").expect(200);
        markers.copy(hers, 19_998, Map.of("name", "'copy-' || n"));

        mark("last").expect(200);
        mark("one more").refused(400, "limit-exceeded", "20000 markers");
        mark("first").expect(200);
        markers.delete(hers);
    }

    private TestReply mark(String name) {
        return alice.post("/posts/marker", json("{'name': ?, 'id': 1}", name));
    }
}
