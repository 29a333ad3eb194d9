package io.parley.posts;

import static io.parley.testing.JsonNodes.json;
import static io.parley.testing.LimitAssertions.assertLimit;

import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PostLimitsTest {
    private final User alice = User.create();

    @Test
    void textLength() {
        assertLimit(256, length -> alice.post("/posts", json("{'text': ?}", "😀".repeat(length))));
    }

    @Test
    void revisions() {
        String post = "/posts/" + alice.publish("0");
        IntStream.range(1, 10)
                .forEach(nth -> alice.put(post, json("{'text': ?}", "" + nth)).expect(200));

        assertLimit(10, nth -> alice.put(post, json("{'text': ?}", "" + nth)));
    }
}
