package io.parley.gateway.body;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.api.json.Json;
import io.parley.api.json.RequestJson;
import io.parley.errors.ErrorCode;
import io.parley.gateway.url.Field;
import io.vertx.core.buffer.Buffer;
import java.util.List;
import java.util.Optional;

/** A body as services take it: UTF-8 JSON, or nothing. Only a form can bring a token. */
public record Body(Buffer json, List<Field> form) {
    static final Body NONE = of(Buffer.buffer(0));

    static Body of(Buffer json) {
        return new Body(json, List.of());
    }

    public Optional<String> accessToken() {
        return Field.last(form, Field.ACCESS_TOKEN);
    }

    public Body with(List<Field> fields) {
        if (fields.isEmpty()) {
            return this;
        }
        JsonNode tree = json.length() == 0 ? Json.MAPPER.createObjectNode() : RequestJson.parse(json.getBytes());
        if (!(tree instanceof ObjectNode object)) {
            throw ErrorCode.MALFORMED_BODY.exception("The body must be a JSON object or a form.");
        }
        fields.forEach(field -> object.put(field.name(), field.value()));
        return new Body(Buffer.buffer(Json.bytes(object)), form);
    }

    @Override
    public String toString() {
        return "Body[" + json.length() + " bytes]";
    }
}
