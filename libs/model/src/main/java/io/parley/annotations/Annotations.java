package io.parley.annotations;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.api.request.BodySchema;
import io.parley.errors.ApiException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules for a list of annotations. No method changes its arguments. */
public final class Annotations {
    private static final String FIELD = "annotations";

    private static final List<String> OEMBED_URL_KEYS = List.of("url", "poster_url", "thumbnail_url", "embeddable_url");

    private Annotations() {}

    /** Of the first of this type. */
    public static Optional<JsonNode> valueOf(String type, @Nullable List<Annotation> annotations) {
        return Stream.ofNullable(annotations)
                .flatMap(List::stream)
                .filter(one -> one.type().equals(type))
                .findFirst()
                .map(Annotation::value);
    }

    /** Where the value of this type has numbers, booleans and lists. A form cannot show that. */
    public static BodySchema shapeOf(String type) {
        return CoreSchemas.shapeOf(CoreTypes.canonical(type));
    }

    /** For a message or post, whose annotations are written whole and may repeat a type. Returns what to store. */
    public static List<Annotation> checkImmutable(@Nullable List<Annotation> sent, int maxBytes) {
        if (sent == null) {
            return List.of();
        }
        List<Annotation> checked = new ArrayList<>();
        for (int i = 0; i < sent.size(); i++) {
            Annotation annotation = check(path(i), sent.get(i));
            ApiException.required(path(i) + ".value", annotation.value());
            checked.add(annotation);
        }
        return withinLimit(checked, maxBytes);
    }

    /**
     * For a user, channel or file, which holds one annotation of each type. A change with a value replaces that type in
     * place or is appended; one without deletes it.
     */
    public static List<Annotation> merge(List<Annotation> current, @Nullable List<Annotation> changes, int maxBytes) {
        if (changes == null || changes.isEmpty()) {
            return current;
        }
        Map<String, Annotation> byType = new LinkedHashMap<>();
        current.forEach(annotation -> byType.put(annotation.type(), annotation));
        Set<String> changedTypes = new HashSet<>();
        for (int i = 0; i < changes.size(); i++) {
            Annotation change = check(path(i), changes.get(i));
            if (!changedTypes.add(change.type())) {
                throw ApiException.invalid(path(i) + ".type", "may appear only once");
            }
            if (!FileReferences.in(List.of(change)).isEmpty()) {
                throw ApiException.invalid(path(i), "may hold a file only in a message or a post");
            }
            if (change.value() == null) {
                byType.remove(change.type());
            } else {
                byType.put(change.type(), change);
            }
        }
        return withinLimit(List.copyOf(byType.values()), maxBytes);
    }

    /** Puts {@code id} in place of a variable, such as {@code message_id}, in the URLs of oEmbed annotations. */
    public static List<Annotation> expandTemplates(List<Annotation> annotations, String variable, long id) {
        return annotations.stream()
                .map(annotation -> expand(annotation, "{" + variable + "}", Long.toString(id)))
                .toList();
    }

    /** For the checked annotations of anything that is neither a broadcast channel nor one of its messages. */
    public static void refuseBroadcastOnly(List<Annotation> annotations) {
        for (Annotation annotation : annotations) {
            if (CoreTypes.canonical(annotation.type()).startsWith(CoreTypes.BROADCAST_PREFIX)) {
                throw ApiException.invalid(FIELD, "may hold " + annotation.type() + " only in a broadcast channel");
            }
        }
    }

    /** The result has no value if the one sent was absent or null. */
    private static Annotation check(String path, @Nullable Annotation sent) {
        Annotation annotation = ApiException.required(path, sent);
        String type = CoreTypes.canonical(ApiException.required(path + ".type", annotation.type()));
        if (type.isBlank()) {
            throw ApiException.invalid(path + ".type", "must not be empty");
        }
        JsonNode value = annotation.value();
        return new Annotation(type, value == null || value.isNull() ? null : ValueValidator.check(path, type, value));
    }

    private static List<Annotation> withinLimit(List<Annotation> annotations, int maxBytes) {
        ArrayNode json = JsonNodeFactory.instance.arrayNode();
        for (Annotation annotation : annotations) {
            json.addObject().put("type", annotation.type()).set("value", annotation.value());
        }
        // By way of a string, because Jackson's byte writer spends twelve bytes on an emoji where UTF-8 needs four.
        if (!annotations.isEmpty() && json.toString().getBytes(UTF_8).length > maxBytes) {
            throw ApiException.overLimit(FIELD, maxBytes, "bytes of JSON");
        }
        return List.copyOf(annotations);
    }

    private static String path(int index) {
        return FIELD + "[" + index + "]";
    }

    private static Annotation expand(Annotation annotation, String placeholder, String replacement) {
        JsonNode value = annotation.value();
        if (!annotation.type().equals(CoreTypes.OEMBED)
                || value == null
                || !value.path("process_template").asBoolean(true)) {
            return annotation;
        }
        JsonNode expanded = value.deepCopy();
        OEMBED_URL_KEYS.forEach(key -> replace(expanded, key, placeholder, replacement));
        expanded.path("sources").forEach(source -> replace(source, "url", placeholder, replacement));
        return new Annotation(annotation.type(), expanded);
    }

    private static void replace(JsonNode holder, String key, String placeholder, String replacement) {
        if (holder instanceof ObjectNode object && object.path(key).isTextual()) {
            object.put(key, object.get(key).textValue().replace(placeholder, replacement));
        }
    }
}
