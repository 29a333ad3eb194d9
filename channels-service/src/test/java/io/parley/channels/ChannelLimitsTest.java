package io.parley.channels;

import static io.parley.testing.JsonNodes.json;
import static io.parley.testing.LimitAssertions.assertLimit;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.MessagesApi;
import io.parley.testing.Parallel;
import io.parley.testing.Rows;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import io.parley.testing.service.AuthStandIn;
import io.parley.testing.service.InternalCalls;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ChannelLimitsTest {
    private final User alice = User.create();

    @Test
    void aclUsers() {
        List<Long> crowd = AuthStandIn.crowd(201);

        assertLimit(
                200,
                count -> alice.post(
                        "/channels", json("{'type': 'a', 'writers': {'user_ids': ?}}", crowd.subList(0, count))));
    }

    @ParameterizedTest
    @CsvSource({"subscription, /subscribe", "mute, /mute"})
    void channels(String table, String action) {
        Rows channels = new Rows("channels", "channel");
        Rows interests = new Rows("channels", table);
        String copies = "owner_id = " + alice.id() + " and type = 'a.copy'";
        channels.copy("id = " + alice.openChannel().id(), 4_999, Map.of("type", "'a.copy'"));
        try {
            interests
                    .database()
                    .execute("insert into %s (channel_id, user_id) select id, owner_id from channel where %s"
                            .formatted(table, copies));

            List<TestChannel> rivals =
                    Stream.generate(alice::openChannel).limit(6).toList();
            assertThat(Parallel.run(
                            rivals.size(),
                            n -> alice.post(rivals.get(n).path() + action).status()))
                    .as("requests at once for the last place")
                    .containsExactlyInAnyOrder(200, 400, 400, 400, 400, 400);
            alice.post(alice.openChannel().path() + action).refused(400, "limit-exceeded", "5000 channels");
        } finally {
            interests.delete("user_id = " + alice.id());
            // Or each channel's deletion would read through the dead rows.
            interests.database().execute("vacuum " + table);
            channels.delete(copies);
        }
    }

    @Test
    void viewsAreBounded() {
        Set<Long> ids = LongStream.rangeClosed(1, 201).boxed().collect(toSet());

        InternalCalls.attempt(ChannelsApi.VIEWS, new MessagesApi.ChannelIds(ids))
                .refused(400, "limit-exceeded", "200");
    }
}
