package io.parley.compat.gnusocial.twitter;

import static java.util.Map.entry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.parley.api.json.Json;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.views.dialect.Xml;
import java.util.Map;

/** Writes a reply as JSON or, with the same names, as XML. Unlike in the native API, ids are numbers and nulls are shown. */
final class Documents {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();

    /** What XML calls the items of each list. */
    private static final Map<String, String> ITEMS = Map.ofEntries(
            entry("statuses", "status"),
            entry("users", "user"),
            entry("ids", "id"),
            entry("direct-messages", "direct_message"),
            entry("groups", "group"),
            entry("attachments", "enclosure"),
            entry("hashtags", "hashtag"),
            entry("urls", "url"),
            entry("user_mentions", "user_mention"),
            entry("media", "photo"),
            entry("indices", "index"),
            entry("display_text_range", "index"),
            entry("relationships", "relationship"),
            entry("connections", "connection"),
            entry("resources", "resource"));

    private Documents() {}

    /** The name is that of XML's root. */
    static Reply of(Request request, String name, Object value) {
        JsonNode tree = MAPPER.valueToTree(value);
        return switch (request.suffix()) {
            case "json", "" -> Reply.json(Json.bytes(tree));
            case "xml" ->
                Reply.xml(
                        "application/xml",
                        element(name, tree).with("xmlns:statusnet", "http://status.net/schema/api/1/"));
            default -> throw noSuchFormat();
        };
    }

    /** Before a write, so that none is stored and then refused. */
    static void requirePlainFormat(Request request) {
        if (isFeed(request)) {
            throw noSuchFormat();
        }
    }

    static boolean isXml(Request request) {
        return request.suffix().equals("xml");
    }

    static boolean isFeed(Request request) {
        return request.suffix().equals("atom") || request.suffix().equals("rss");
    }

    private static ApiException noSuchFormat() {
        return ErrorCode.NOT_FOUND.exception("This method answers only in JSON or XML.");
    }

    private static Xml element(String name, JsonNode value) {
        Xml element = new Xml(name.replaceFirst("^statusnet_", "statusnet:"));
        if (value.isArray()) {
            return element.with("type", "array")
                    .addAll(value.valueStream().map(item -> element(ITEMS.getOrDefault(name, "item"), item)));
        }
        return value.isObject()
                ? element.addAll(value.propertyStream().map(field -> element(field.getKey(), field.getValue())))
                : element.holding(value.isNull() ? "" : value.asText());
    }
}
