package io.parley.acceptance.promises;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.testing.Events;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Promise 2: one order everywhere, and a reader who follows {@code since_id} skips nothing. */
class OneOrderIT {
    private static final int WRITERS = 8;
    private static final int EACH = 40;
    private static final int TOTAL = WRITERS * EACH;

    private final User reader = User.create();

    @Test
    void restTheStreamAndKafkaAgreeUnderParallelWriters() {
        List<User> writers = User.create(WRITERS);
        TestChannel channel = reader.openChannel(writers.toArray(User[]::new));
        try (LiveStream stream = new LiveStream(reader)) {
            stream.subscribe(channel);

            List<String> followed = followWhile(
                    channel.messages(), writer -> writers.get(writer).say(channel, "m"));

            assertThat(Stream.generate(stream::nextMessage)
                            .limit(TOTAL)
                            .map(message -> message.get("id").textValue()))
                    .isEqualTo(followed);
            List<JsonNode> events = Events.await("parley.messages", channel.id(), TOTAL);
            assertThat(events)
                    .map(event -> event.at("/data/message/id").textValue())
                    .isEqualTo(followed);
            assertThat(events)
                    .map(event -> event.get("version").asLong())
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aListThatSpansChannelsSkipsNothingEither() {
        List<TestChannel> channels =
                Stream.generate(() -> reader.openChannel()).limit(WRITERS).toList();

        assertThat(followWhile("/users/me/messages", writer -> reader.say(channels.get(writer), "m")))
                .hasSize(TOTAL);
    }

    @Test
    void norDoesTheListOfOnesChannels() {
        assertThat(followWhile(
                        "/users/me/channels", writer -> reader.openChannel().id()))
                .hasSize(TOTAL);
    }

    /** Follows a list while the writers add to it, and checks that it showed each of their items exactly once. */
    private List<String> followWhile(String path, IntFunction<String> write) {
        CountDownLatch writing = new CountDownLatch(WRITERS);
        List<List<String>> results = Parallel.run(WRITERS + 1, n -> {
            if (n == WRITERS) {
                return follow(path, writing);
            }
            try {
                return IntStream.range(0, EACH).mapToObj(i -> write.apply(n)).toList();
            } finally {
                writing.countDown();
            }
        });
        List<String> followed = results.get(WRITERS);
        assertThat(followed)
                .containsExactlyInAnyOrderElementsOf(
                        results.stream().limit(WRITERS).flatMap(List::stream).toList());
        return followed;
    }

    private List<String> follow(String path, CountDownLatch writing) {
        List<String> seen = new ArrayList<>();
        String since = "0";
        while (true) {
            boolean finished = writing.getCount() == 0;
            TestReply page = reader.get(path + "?count=-200&since_id=" + since);
            List<String> oldestFirst = new ArrayList<>(page.ids());
            Collections.reverse(oldestFirst);
            seen.addAll(oldestFirst);
            since = page.meta().path("max_id").asText(since);
            if (finished && oldestFirst.isEmpty()) {
                return seen;
            }
        }
    }
}
