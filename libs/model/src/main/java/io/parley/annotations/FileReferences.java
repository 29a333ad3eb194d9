package io.parley.annotations;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Finds and rewrites what stands under {@code +net.app.core.file} and {@code +net.app.core.file_list}. A client sends a
 * claim to a file there. What is stored there has been checked, so no annotation can pretend to hold a file.
 */
public final class FileReferences {
    static final String ONE = "+net.app.core.file";
    static final String LIST = "+net.app.core.file_list";

    private FileReferences() {}

    public static List<JsonNode> in(List<Annotation> annotations) {
        return annotations.stream()
                .flatMap(annotation -> Stream.ofNullable(annotation.value()))
                .flatMap(FileReferences::below)
                .toList();
    }

    /** Each reference keeps its key. */
    public static List<Annotation> replace(List<Annotation> annotations, UnaryOperator<JsonNode> change) {
        return rewrite(annotations, change, ObjectNode::set);
    }

    /** A list loses the plus of its key, and the fields of a single file join the object that held it. */
    public static List<Annotation> expand(List<Annotation> annotations, UnaryOperator<JsonNode> show) {
        return rewrite(annotations, show, (holder, key, shown) -> {
            holder.remove(key);
            if (key.equals(LIST)) {
                holder.set(key.substring(1), shown);
            } else {
                shown.forEachEntry(holder::set);
            }
        });
    }

    static Stream<JsonNode> below(JsonNode node) {
        return Stream.of(
                        Stream.ofNullable(node.get(ONE)),
                        node.path(LIST).valueStream(),
                        children(node).flatMap(FileReferences::below))
                .flatMap(found -> found);
    }

    private interface Placement {
        void put(ObjectNode holder, String key, JsonNode changed);
    }

    private static List<Annotation> rewrite(
            List<Annotation> annotations, UnaryOperator<JsonNode> change, Placement placement) {
        if (annotations.isEmpty() || in(annotations).isEmpty()) {
            return annotations;
        }
        return annotations.stream()
                .map(annotation -> {
                    JsonNode value = requireNonNull(annotation.value()).deepCopy();
                    rewrite(value, change, placement);
                    return new Annotation(annotation.type(), value);
                })
                .toList();
    }

    private static void rewrite(JsonNode node, UnaryOperator<JsonNode> change, Placement placement) {
        children(node).forEach(child -> rewrite(child, change, placement));
        if (node instanceof ObjectNode holder && holder.has(LIST)) {
            placement.put(
                    holder,
                    LIST,
                    holder.arrayNode()
                            .addAll(holder.get(LIST).valueStream().map(change).toList()));
        }
        if (node instanceof ObjectNode holder && holder.has(ONE)) {
            placement.put(holder, ONE, change.apply(holder.get(ONE)));
        }
    }

    private static Stream<JsonNode> children(JsonNode node) {
        return node.isArray()
                ? node.valueStream()
                : node.propertyStream()
                        .filter(member ->
                                !member.getKey().equals(ONE) && !member.getKey().equals(LIST))
                        .map(Map.Entry::getValue);
    }
}
