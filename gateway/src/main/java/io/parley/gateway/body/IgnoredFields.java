package io.parley.gateway.body;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Suppliers;
import io.parley.api.json.Json;
import io.parley.api.json.RequestJson;
import io.parley.api.request.BodySchema;
import io.parley.gateway.route.ReplySchema;
import io.parley.text.Unicode;
import io.parley.views.envelope.Envelope;
import io.vertx.core.buffer.Buffer;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Names, in a reply's {@code meta.ignored}, the fields of its request that had no effect. */
public final class IgnoredFields {
    /** Each item of a list has it, whatever its kind. */
    private static final String PAGINATION_ID = "pagination_id";

    private final JsonNode request;
    private final ReplySchema replySchema;
    private final Supplier<JsonNode> reply;
    private final Set<String> names = new LinkedHashSet<>();

    private IgnoredFields(JsonNode request, ReplySchema replySchema, Buffer reply) {
        this.request = request;
        this.replySchema = replySchema;
        this.reply = Suppliers.memoize(() -> Json.read(reply.getBytes(), JsonNode.class));
    }

    /** For a request that its service has accepted. Most replies are given back as they are, without being parsed. */
    public static Buffer addTo(Buffer reply, ReplySchema replySchema, Buffer request, BodySchema requestSchema) {
        IgnoredFields ignored = new IgnoredFields(RequestJson.parse(request.getBytes()), replySchema, reply);
        ignored.find("", ignored.request, requestSchema, replySchema.data());
        if (ignored.names.isEmpty() || !(ignored.reply.get() instanceof ObjectNode envelope)) {
            return reply;
        }
        ignored.names.forEach(envelope.withObjectProperty("meta").putArray("ignored")::add);
        return Buffer.buffer(Json.bytes(envelope));
    }

    private void find(String path, JsonNode sent, BodySchema taken, BodySchema shown) {
        if (sent.isArray()) {
            for (int i = 0; i < sent.size(); i++) {
                if (sent.get(i).isObject()) {
                    find(path + "[" + i + "]", sent.get(i), taken.element(), shown.element());
                }
            }
        } else if (taken instanceof BodySchema.Fields known && !known.byName().isEmpty()) {
            for (Map.Entry<String, JsonNode> field : sent.properties()) {
                check(path, field.getKey(), field.getValue(), known, shown);
            }
        }
    }

    private void check(String parent, String name, JsonNode value, BodySchema.Fields taken, BodySchema shown) {
        String path = parent.isEmpty() ? name : parent + "." + name;
        boolean isTaken = taken.byName().containsKey(name);
        boolean isShown = name.equals(PAGINATION_ID)
                || (shown instanceof BodySchema.Fields fields && fields.byName().containsKey(name));
        if (!(isTaken || isShown) || (parent.isEmpty() && triesToChange(name, value, taken))) {
            add(path);
        } else if (isTaken) {
            find(path, value, taken.field(name), shown.field(name));
        }
    }

    /**
     * An object with an id, or a marker with a version, is one of ours, sent back, and its counts and flags may be out of date. Only a fixed field
     * of the very object that was written can show that the client meant a change.
     */
    private boolean triesToChange(String name, JsonNode value, BodySchema.Fields taken) {
        boolean isTaken = taken.byName().containsKey(name);
        boolean isSentBack = request.has(taken.byName().containsKey("id") ? "version" : "id");
        if (replySchema.fixed().contains(name)) {
            return (!isSentBack || isInReply("id", request.get("id"))) && !isInReply(name, value);
        }
        return !isTaken && !isSentBack && !isInReply(name, value);
    }

    /** An object with an id, such as a user, may be given by that id alone. A form gives everything as text. */
    private boolean isInReply(String name, JsonNode value) {
        JsonNode sent = idOr(value);
        JsonNode shown = idOr(reply.get().path("data").path(name));
        if (sent.isNull() || !shown.isValueNode()) {
            return sent.isNull() || sent.equals(shown);
        }
        return sent.asText().equalsIgnoreCase(shown.asText());
    }

    private static JsonNode idOr(JsonNode value) {
        return value.has("id") ? value.get("id") : value;
    }

    private void add(String path) {
        if (names.size() < Envelope.Meta.MAX_IGNORED) {
            names.add(Unicode.prefix(path, Envelope.Meta.MAX_IGNORED_LENGTH));
        }
    }
}
