package io.parley.gateway.body;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.parley.annotations.Annotations;
import io.parley.api.json.Json;
import io.parley.api.json.RequestJson;
import io.parley.api.request.BodySchema;
import io.parley.api.request.Query;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.gateway.url.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Form fields, nested by the brackets in their names: {@code writers[user_ids][]} or {@code annotations[0][type]}.
 * Values stay strings, since services read ids, numbers and booleans from strings as well. The exception is a core
 * annotation, whose value is stored as it is sent.
 */
final class FormTree {
    private static final int MAX_DEPTH = 16;
    private static final String APPEND = "";
    private static final Pattern NESTED_NAME = Pattern.compile("[^\\[\\]]++(?:\\[[^\\[\\]]*+])++");
    private static final Pattern KEY = Pattern.compile("^[^\\[]+|(?<=\\[)[^]]*");
    private static final Predicate<String> IS_INDEX = Pattern.compile("[0-9]*").asMatchPredicate();
    private static final Predicate<String> IS_NUMBER = Pattern.compile(
                    "[+-]?([0-9]{1,50}(\\.[0-9]{0,50})?|\\.[0-9]{1,50})([eE][+-]?[0-9]{1,4})?")
            .asMatchPredicate();

    private final List<String> values = new ArrayList<>(1);
    private final Map<String, FormTree> children = new LinkedHashMap<>();

    void add(Field field) {
        FormTree node = this;
        for (String key : keysOf(field.name())) {
            node = node.children.computeIfAbsent(key, absent -> new FormTree());
        }
        node.values.add(field.value());
    }

    ObjectNode toObject(BodySchema shape) {
        ObjectNode object = Json.MAPPER.createObjectNode();
        children.forEach((key, child) -> object.set(key, child.toJson(key, shapeOfChild(key, shape))));
        return object;
    }

    /** The schema leaves an annotation's value open, since its type decides. */
    private BodySchema shapeOfChild(String key, BodySchema shape) {
        BodySchema described = shape.field(key);
        FormTree type = children.get("type");
        return key.equals("value") && described instanceof BodySchema.Fields && type != null && !type.values.isEmpty()
                ? Annotations.shapeOf(type.values.get(type.values.size() - 1))
                : described;
    }

    private JsonNode toJson(String name, BodySchema shape) {
        if (children.isEmpty()) {
            return shape instanceof BodySchema.ListOf list
                    ? toList(name, list.item())
                    : read(name, values.get(values.size() - 1), shape);
        }
        boolean indexed = children.keySet().stream().allMatch(IS_INDEX);
        if (indexed && shape instanceof BodySchema.ListOf list) {
            return toList(name, list.item());
        }
        if (indexed && children.containsKey(APPEND)) {
            return toList(name, new BodySchema.Scalar());
        }
        if (!values.isEmpty() || children.containsKey(APPEND)) {
            throw ApiException.invalid(name, "is given in two shapes");
        }
        return toObject(shape);
    }

    private ArrayNode toList(String name, BodySchema item) {
        ArrayNode list = Json.MAPPER.createArrayNode();
        values.forEach(value -> addListed(list, name, value, item));
        children.forEach((key, child) -> {
            if (key.equals(APPEND)) {
                child.values.stream()
                        .filter(value -> !value.isEmpty())
                        .forEach(value -> list.add(read(name, value, item)));
            } else {
                list.add(child.toJson(name, item));
            }
        });
        return list;
    }

    /** One field may hold several items: as JSON, or with commas between them. */
    private static void addListed(ArrayNode list, String name, String value, BodySchema item) {
        if (value.startsWith("[")) {
            embeddedJson(name, value).forEach(list::add);
        } else if (value.startsWith("{")) {
            list.add(read(name, value, item));
        } else {
            Arrays.stream(value.split(",", -1))
                    .map(String::strip)
                    .filter(one -> !one.isEmpty())
                    .forEach(list::add);
        }
    }

    private static JsonNode read(String name, String value, BodySchema shape) {
        if (shape instanceof BodySchema.Literal literal) {
            return literal(value.strip(), literal);
        }
        return shape instanceof BodySchema.Fields && value.startsWith("{")
                ? embeddedJson(name, value)
                : TextNode.valueOf(value);
    }

    /** What is not of its kind stays a string, for the service to reject by its name. */
    private static JsonNode literal(String value, BodySchema.Literal kind) {
        if (value.isEmpty()) {
            return NullNode.getInstance();
        }
        Optional<JsonNode> read =
                switch (kind) {
                    case NUMBER ->
                        Optional.of(value)
                                .filter(IS_NUMBER)
                                .map(BigDecimal::new)
                                .map(DecimalNode::valueOf);
                    case BOOLEAN -> Query.parseFlag(value).map(BooleanNode::valueOf);
                };
        return read.orElseGet(() -> TextNode.valueOf(value));
    }

    private static JsonNode embeddedJson(String name, String value) {
        try {
            return RequestJson.parse(value.getBytes(UTF_8));
        } catch (ApiException e) {
            throw ApiException.invalid(name, "does not hold valid JSON");
        }
    }

    private static List<String> keysOf(String name) {
        if (name.chars().filter(c -> c == '[').count() > MAX_DEPTH) {
            throw ErrorCode.LIMIT_EXCEEDED.exception("A form field may nest at most " + MAX_DEPTH + " levels deep.");
        }
        if (!NESTED_NAME.matcher(name).matches()) {
            return List.of(name);
        }
        if (name.contains("[][")) {
            throw ApiException.invalid(name, "must number its items, as in [0]");
        }
        return KEY.matcher(name).results().map(MatchResult::group).toList();
    }
}
