package io.parley.annotations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Fills in URI templates in the URLs of an oEmbed annotation. */
final class OembedTemplates {
    private static final List<String> URL_KEYS = List.of("url", "poster_url", "thumbnail_url", "embeddable_url");

    private OembedTemplates() {}

    static Annotation expand(Annotation annotation, String placeholder, String replacement) {
        JsonNode value = annotation.value();
        if (!annotation.type().equals(CoreTypes.OEMBED)
                || value == null
                || !value.path("process_template").asBoolean(true)) {
            return annotation;
        }
        JsonNode expanded = value.deepCopy();
        URL_KEYS.forEach(key -> replace(expanded, key, placeholder, replacement));
        expanded.path("sources").forEach(source -> replace(source, "url", placeholder, replacement));
        return new Annotation(annotation.type(), expanded);
    }

    private static void replace(JsonNode holder, String key, String placeholder, String replacement) {
        if (holder instanceof ObjectNode object && object.path(key).isTextual()) {
            object.put(key, object.get(key).textValue().replace(placeholder, replacement));
        }
    }
}
