package io.parley.streaming.filter;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A JSON Pointer in which the step {@code *} stands for every item of a list, and {@code ~2} for a plain asterisk. */
final class Pointer {
    private static final String EVERY_ITEM = "*";
    private static final Pattern BAD_ESCAPE = Pattern.compile("~(?![012])");
    private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");

    private Pointer() {}

    static boolean isValid(String pointer) {
        return pointer.startsWith("/") && !BAD_ESCAPE.matcher(pointer).find();
    }

    /** The strings, numbers and booleans that a valid pointer leads to, as text. */
    static Stream<String> valuesAt(String pointer, JsonNode document) {
        List<JsonNode> reached = List.of(document);
        for (String step : pointer.substring(1).split("/", -1)) {
            reached = reached.stream().flatMap(node -> follow(step, node)).toList();
        }
        return reached.stream()
                .filter(node -> node.isValueNode() && !node.isNull())
                .map(JsonNode::asText);
    }

    private static Stream<JsonNode> follow(String step, JsonNode node) {
        if (step.equals(EVERY_ITEM)) {
            return node.isArray() ? node.valueStream() : Stream.empty();
        }
        boolean byIndex = node.isArray() && INDEX.matcher(step).matches();
        return Stream.ofNullable(byIndex ? node.get(Integer.parseInt(step)) : node.get(unescaped(step)));
    }

    /** The tilde comes last, so that {@code ~01} is {@code ~1} and not a slash. */
    private static String unescaped(String step) {
        return step.replace("~1", "/").replace("~2", "*").replace("~0", "~");
    }
}
