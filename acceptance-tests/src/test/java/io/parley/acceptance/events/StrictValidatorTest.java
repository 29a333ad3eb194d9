package io.parley.acceptance.events;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check of a run's events can fail. */
class StrictValidatorTest {
    private static final StrictValidator VALIDATOR = new StrictValidator(EventContract.read());

    private final ObjectNode headers =
            (ObjectNode) json("{'content-type': 'application/cloudevents+json; charset=UTF-8'}");
    private final ObjectNode payload = (ObjectNode) json("""
            {'specversion': '1.0', 'id': '0b9f6f0e-7d53-4a55-9a0c-3f1e5d7c2b11', 'source': '/parley-messages',
             'type': 'io.parley.marker.requested', 'subject': '7', 'time': '2026-01-02T03:04:05.678Z', 'version': '12',
             'datacontenttype': 'application/json',
             'data': {'user_id': '7', 'move': {'name': 'channel:3', 'id': '41', 'percentage': 0}}}""");

    @Test
    void aSoundEventPasses() {
        assertThat(VALIDATOR.violations(new Published("parley.marker-requests", "7", headers, payload)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``         | extra   | 1                 | extra
            ``         | type    | 'io.parley.other' | not documented
            ``         | time    | 'yesterday'       | /time
            ``         | subject | '8'               | subject
            /data      | user_id | '8'               | key
            /data      | move    | {}                | percentage
            /data/move | extra   | 1                 | extra
            /data/move | id      | 41                | /data/move/id
            """)
    void aWrongPayloadFails(String place, String field, String value, String named) {
        ((ObjectNode) payload.requiredAt(place)).set(field, json(value));

        assertThat(VALIDATOR.violations(new Published("parley.marker-requests", "7", headers, payload)))
                .anyMatch(violation -> violation.contains(named));
    }

    @Test
    void aWrongTopicAndAnUnknownHeaderFail() {
        headers.put("password", "hunter2");

        assertThat(VALIDATOR.violations(new Published("parley.markers", "7", headers, payload)))
                .anyMatch(violation -> violation.contains("parley.markers"))
                .anyMatch(violation -> violation.contains("password"));
    }
}
