package io.parley.acceptance.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.testing.JsonNodes;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** An event as a consumer gets it. */
public record Published(String topic, String key, JsonNode headers, JsonNode payload) {
    public static Published of(ConsumerRecord<String, String> record) {
        ObjectNode headers = JsonNodeFactory.instance.objectNode();
        record.headers().forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
        return new Published(record.topic(), record.key(), headers, JsonNodes.parse(record.value()));
    }

    public String type() {
        return payload.path("type").asText();
    }
}
