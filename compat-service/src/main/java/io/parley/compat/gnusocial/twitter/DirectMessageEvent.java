package io.parley.compat.gnusocial.twitter;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import io.parley.errors.ApiException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A direct message in Twitter's last spelling, which is the only one that newer clients know. */
record DirectMessageEvent(String type, String id, String createdTimestamp, Creation messageCreate) {
    record One(DirectMessageEvent event) {}

    record Many(
            List<DirectMessageEvent> events,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String nextCursor) {}

    record Creation(Target target, String senderId, Data messageData) {}

    record Target(String recipientId) {}

    record Data(String text, TwitterEntities entities) {}

    record Sent(String recipient, String text) {
        static Sent in(JsonNode body) {
            JsonNode creation = body.at("/event/message_create");
            return new Sent(
                    ApiException.required(
                            "recipient_id", creation.at("/target/recipient_id").asText(null)),
                    ApiException.required(
                            "text", creation.at("/message_data/text").textValue()));
        }
    }

    static DirectMessageEvent of(DirectMessage message) {
        return new DirectMessageEvent(
                "message_create",
                message.idStr(),
                Long.toString(message.sentAt().toEpochMilli()),
                new Creation(
                        new Target(Long.toString(message.recipientId())),
                        Long.toString(message.senderId()),
                        new Data(message.text(), message.entities())));
    }
}
