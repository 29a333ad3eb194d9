package io.parley.annotations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What search needs to know about a list of annotations. No list has repeats, and a field of an unexpected shape is
 * passed over, since anyone may put anything in an annotation of their own.
 *
 * @param texts prose, from fields with a customary name in an annotation of any type
 * @param tags from {@code tags}, and from the {@code categories} of Patter rooms and their like
 */
public record AnnotationFacts(
        List<String> types,
        List<String> texts,
        List<String> tags,
        List<String> oembedTypes,
        List<String> languages,
        List<String> placeIds,
        List<String> attachmentTypes) {
    private static final List<String> TEXT_KEYS = List.of("title", "name", "description", "blurb", "subject");
    private static final List<String> TAG_KEYS = List.of("tags", "categories");

    public static AnnotationFacts of(List<Annotation> annotations) {
        return new AnnotationFacts(
                annotations.stream().map(Annotation::type).distinct().toList(),
                strings(members(annotations, TEXT_KEYS)),
                strings(members(annotations, TAG_KEYS).filter(JsonNode::isArray).flatMap(JsonNode::valueStream)),
                strings(values(annotations, CoreTypes.OEMBED).map(AnnotationFacts::oembedType)),
                strings(values(annotations, CoreTypes.LANGUAGE).map(value -> value.path("language"))),
                strings(values(annotations, CoreTypes.CHECKIN)
                        .map(value -> value.path(Replacements.PLACE).path("factual_id"))),
                strings(values(annotations, CoreTypes.ATTACHMENTS)
                        .flatMap(value -> value.path(FileReferences.LIST).valueStream())
                        .map(stored -> stored.at("/file/type"))));
    }

    private static JsonNode oembedType(JsonNode value) {
        boolean isImage = value.path(FileReferences.ONE).at("/file/content").has("image_info");
        return CoreSchemas.embedsAFile(value) && isImage ? TextNode.valueOf("photo") : value.path("type");
    }

    private static Stream<JsonNode> members(List<Annotation> annotations, List<String> keys) {
        return values(annotations.stream()).flatMap(value -> keys.stream().map(value::path));
    }

    private static Stream<JsonNode> values(List<Annotation> annotations, String type) {
        return values(
                annotations.stream().filter(annotation -> annotation.type().equals(type)));
    }

    private static Stream<JsonNode> values(Stream<Annotation> annotations) {
        return annotations.map(Annotation::value).filter(Objects::nonNull);
    }

    private static List<String> strings(Stream<JsonNode> nodes) {
        return nodes.filter(JsonNode::isTextual)
                .map(JsonNode::textValue)
                .distinct()
                .toList();
    }
}
