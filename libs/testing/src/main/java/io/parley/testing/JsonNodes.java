package io.parley.testing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** JSON for tests. */
public final class JsonNodes {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private JsonNodes() {}

    /** Builds JSON from a template in single quotes, with a {@code ?} for each value: {@code json("{'text': ?}", text)}. */
    public static JsonNode json(String template, Object... values) {
        Iterator<Object> next = Arrays.asList(values).iterator();
        return parse(Pattern.compile("\\?")
                .matcher(template.replace('\'', '"'))
                .replaceAll(mark ->
                        Matcher.quoteReplacement(MAPPER.valueToTree(next.next()).toString())));
    }

    public static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + text, e);
        }
    }

    /** One field of each item of a list, as text. */
    public static List<String> each(JsonNode list, String field) {
        return list.valueStream().map(item -> item.path(field).asText()).toList();
    }
}
