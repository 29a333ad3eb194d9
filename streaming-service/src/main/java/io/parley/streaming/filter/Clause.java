package io.parley.streaming.filter;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.request.Ids;
import java.util.Set;
import java.util.stream.Stream;

/** One test of a frame. It is met if any of the values that its field leads to passes. */
public record Clause(ObjectType objectType, String field, Operator operator, JsonNode value) {
    static final String AUTHORIZED_USER_IDS = "$authorized_userids";

    boolean isMetBy(JsonNode frame, Set<Long> authorized) {
        if (asksWhoAuthorized()) {
            return idsIn(frame).anyMatch(authorized::contains);
        }
        return Pointer.valuesAt(field, frame).anyMatch(operator.against(value));
    }

    boolean asksWhoAuthorized() {
        return AUTHORIZED_USER_IDS.equals(value.textValue());
    }

    Stream<Long> idsIn(JsonNode frame) {
        return Pointer.valuesAt(field, frame).flatMap(text -> Ids.parse(text).stream());
    }
}
