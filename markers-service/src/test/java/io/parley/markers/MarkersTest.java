package io.parley.markers;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.clients.api.MarkersApi;
import io.parley.testing.Client;
import io.parley.testing.Events;
import io.parley.testing.JsonNodes;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.parley.testing.service.InternalCalls;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class MarkersTest {
    private final User alice = User.create();

    @Test
    void thePositionMovesFreelyAndLastReadOnlyRises() {
        JsonNode first = alice.post("/posts/marker", json("{'name': 'global', 'id': 10, 'percentage': 40}"))
                .data();
        JsonNode back = alice.post("/posts/marker", json("{'name': 'global', 'id': '7'}"))
                .data();
        JsonNode reset = alice.post("/posts/marker?reset_read_id=1", json("{'name': 'global', 'id': '5'}"))
                .data();

        JsonNode all = json("?", List.of(first, back, reset));
        assertThat(JsonNodes.each(all, "id")).containsExactly("10", "7", "5");
        assertThat(JsonNodes.each(all, "last_read_id")).containsExactly("10", "10", "5");
        assertThat(JsonNodes.each(all, "percentage")).containsExactly("40", "0", "0");
        assertThat(JsonNodes.each(all, "version")).doesNotHaveDuplicates();
        assertThat(Events.await("parley.markers", alice.id(), 3))
                .map(event -> event.at("/data/marker"))
                .containsExactly(first, back, reset);
    }

    @Test
    void tenAndSevenInParallelLeaveLastReadAtTen() {
        for (int round = 0; round < 25; round++) {
            String name = "race" + round;
            Parallel.run(
                    2,
                    n -> alice.post("/markers", json("[{'name': ?, 'id': ?}]", name, n == 0 ? 10 : 7))
                            .expect(200));

            assertThat(alice.post("/posts/marker", json("{'name': ?, 'id': 1}", name))
                            .data()
                            .get("last_read_id")
                            .textValue())
                    .isEqualTo("10");
        }
    }

    @Test
    void aListIsSavedWholeOrNotAtAll() {
        TestChannel channel = new TestChannel("1");

        alice.post("/markers", json("[{'name': ?, 'id': 3}, {'name': 'global'}]", channel.markerName()))
                .refused(400, "invalid-input", "id");
        assertThat(alice.get("/markers").data()).isEmpty();

        JsonNode one = json("{'name': ?, 'id': 3}", channel.markerName());
        alice.post("/markers", json("?", Collections.nCopies(11, one))).refused(400, "limit-exceeded", "10");
        assertThat(alice.post("/posts/marker", json("[?, {'name': 'global', 'id': 4}]", one))
                        .ids())
                .containsExactly("3", "4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'id': 1}                                     | name
            {'name': '', 'id': 1}                         | name
            {'name': 'channel:x', 'id': 1}                | name
            {'name': 'global', 'id': -1}                  | id
            {'name': 'global', 'id': 1e30}                | id
            {'name': 'global', 'id': 1, 'percentage': 101} | percentage
            []                                            | body
            """)
    void aBadMarkerIsRefusedByField(String body, String field) {
        alice.post("/posts/marker", json(body)).refused(400, "invalid-input", field);
    }

    @Test
    void aMarkerThatWasStoredPastTheNewestMessageIsFoundAndRewound() {
        // Without the newest id, as an older gateway sends it.
        alice.post("/markers", json("[{'name': 'channel:1', 'id': 5000000000}, {'name': 'global', 'id': 5000000000}]"))
                .expect(200);
        JsonNode found = InternalCalls.postAs(
                        Client.anonymous(), MarkersApi.PAST_NEWEST.path(), json("{'id': 4999999999}"))
                .expect(200)
                .json()
                .get("markers");
        assertThat(found)
                .singleElement()
                .matches(one -> one.get("user_id").asText().equals(alice.id()));

        // The second finds that the marker has changed.
        for (int newest : List.of(7, 3)) {
            InternalCalls.postAs(
                            Client.anonymous(),
                            MarkersApi.REWIND.path(),
                            json("{'stored': ?, 'newest_message_id': ?}", found.get(0), newest))
                    .expect(200);
        }

        assertThat(JsonNodes.each(alice.get("/markers").data(), "last_read_id")).containsExactly("7", "5000000000");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 600})
    void readPositionsAreTheSameForASmallInboxAndALargeOne(int channels) {
        User bob = User.create();
        bob.mark(new TestChannel("2"), "7");
        alice.mark(new TestChannel("1"), "9");
        List<Integer> ids = IntStream.rangeClosed(1, channels).boxed().toList();

        TestReply reply = InternalCalls.postAs(
                Client.anonymous(),
                MarkersApi.READ_UP_TO.path(),
                json("{'user_id': ?, 'channel_ids': ?}", bob.id(), ids));

        assertThat(reply.expect(200).json().get("ids"))
                .map(JsonNode::asInt)
                .isEqualTo(ids.stream().map(id -> id == 2 ? 7 : 0).toList());
    }
}
