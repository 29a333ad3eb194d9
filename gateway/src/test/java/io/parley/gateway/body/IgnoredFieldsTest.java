package io.parley.gateway.body;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.json.Json;
import io.parley.gateway.route.ApiDocument;
import io.parley.gateway.route.Operation;
import io.vertx.core.buffer.Buffer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IgnoredFieldsTest {
    private static final List<Operation> OPERATIONS = new ApiDocument().operations();
    private static final String CHANNEL = "PUT /channels/{channel_id}";
    private static final Buffer REPLY = buffer("""
            {'meta': {'code': 200},
             'data': {'id': '7', 'type': 'a.b', 'owner': {'id': '1'}, 'has_unread': true, 'n': 1.50}}""");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            PUT /channels/{channel_id} | {'writers': {'add': ['@bob']}}                 | writers.add
            PUT /channels/{channel_id} | {'owner': '@bob', 'title': 'x'}                | owner title
            PUT /channels/{channel_id} | {'id': '7', 'owner': {'id': '2'}}              | owner
            PUT /channels/{channel_id} | {'type': 'c.d'}                                | type
            PUT /channels/{channel_id} | {'has_unread': false}                          | has_unread
            PUT /channels/{channel_id} | {'annotations': [{'type': 'a', 'vaule': {}}]}  | annotations[0].vaule
            POST /markers              | [{'name': 'a', 'id': 1}, {'percent': 2}]       | [1].percent
            POST /posts/marker         | [{'name': 'a', 'id': 1, 'percent': 2}]         | [0].percent
            POST /posts/marker         | {'name': 'a', 'id': 5, 'last_read_id': 1}      | last_read_id
            POST /admin/users/{user_id}/tokens | {'description': 'a', 'expires_in': 60} | expires_in
            """)
    void aFieldThatDidNothingIsNamed(String route, String body, String names) {
        JsonNode reply = Json.read(replyTo(route, body).getBytes(), JsonNode.class);

        assertThat(reply.at("/meta/ignored")).map(JsonNode::asText).containsExactly(names.split(" ", -1));
        assertThat(reply.at("/meta/code").intValue()).isEqualTo(200);
        assertThat(reply.at("/data/n")).hasToString("1.50");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            PUT /channels/{channel_id} | {'writers': {'user_ids': ['2'], 'you': false}}
            PUT /channels/{channel_id} | {'type': 'A.b', 'owner': {'id': 1, 'name': 'Old'}}
            PUT /channels/{channel_id} | {'id': '7', 'has_unread': false, 'counts': {'messages': 1}, 'pagination_id': '3'}
            POST /channels             | {'id': '5', 'type': 'a.b', 'owner': {'id': '2'}}
            PUT /channels/{channel_id} | {'annotations': [{'type': 'a', 'value': {'any': {'thing': 1}}}]}
            POST /posts/marker         | {'name': 'a', 'id': 1, 'last_read_id': '1', 'version': '3'}
            PATCH /users/me            | {'description': {'text': 'a', 'html': 'b', 'entities': {'hashtags': []}}}
            POST /posts                | {'text': 'a', 'entities': {'links': [{'pos': 0, 'text': 'a', 'amended_len': 9}]}}
            """)
    void whatIsKnownOrSentBackLeavesTheReplyAsItIs(String route, String body) {
        assertThat(replyTo(route, body)).isSameAs(REPLY);
    }

    @Test
    void theListIsBounded() {
        String body = IntStream.range(0, 1_000)
                .mapToObj(n -> "'" + n + "x".repeat(200) + "': 1")
                .collect(joining(",", "{", "}"));

        assertThat(Json.read(replyTo(CHANNEL, body).getBytes(), JsonNode.class).at("/meta/ignored"))
                .hasSize(20)
                .allMatch(name -> name.asText().length() == 100);
    }

    private static Buffer replyTo(String route, String body) {
        Operation operation = OPERATIONS.stream()
                .filter(one -> route.equals(one.method() + " " + one.template()))
                .findFirst()
                .orElseThrow();
        return IgnoredFields.addTo(
                REPLY, operation.reply(), buffer(body), operation.body().orElseThrow());
    }

    private static Buffer buffer(String json) {
        return Buffer.buffer(json.replace('\'', '"'));
    }
}
