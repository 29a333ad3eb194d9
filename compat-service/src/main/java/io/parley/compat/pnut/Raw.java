package io.parley.compat.pnut;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.access.ChannelTypes;
import io.parley.annotations.Annotation;
import io.parley.api.json.Json;
import io.parley.errors.ApiException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** pnut's annotations: in v1 the values by type, and in v0 a list as in the native API. */
final class Raw {
    private static final String PNUT = "io.pnut.core.";
    private static final String NATIVE = ChannelTypes.CORE_NAMESPACE + ".";

    /** The core types that mean the same in both. */
    private static final Set<String> SHARED =
            Set.of("pm", "oembed", "language", "crosspost", "fallback_url", "channel.invite");

    private Raw() {}

    /** Of an annotation or a channel. */
    static String pnutType(String type) {
        return respell(type, NATIVE, PNUT);
    }

    static String nativeType(String type) {
        return respell(type, PNUT, NATIVE);
    }

    static @Nullable JsonNode show(@Nullable List<Annotation> annotations, Version version) {
        if (annotations == null) {
            return null;
        }
        List<Annotation> renamed = annotations.stream()
                .map(one -> new Annotation(pnutType(one.type()), one.value()))
                .toList();
        if (version == Version.V0) {
            return Json.MAPPER.valueToTree(renamed);
        }
        ObjectNode byType = Json.MAPPER.createObjectNode();
        renamed.forEach(one -> byType.withArrayProperty(one.type()).add(one.value()));
        return byType;
    }

    /** Takes either spelling. Where types can be removed, an empty list does so. */
    static @Nullable List<Annotation> read(@Nullable JsonNode raw, boolean removable) {
        if (raw == null || raw.isNull()) {
            return null;
        }
        if (!raw.isContainerNode()) {
            throw ApiException.invalid("raw", "must be an object with a list for each type");
        }
        Stream<Annotation> sent = raw.isArray()
                ? raw.valueStream().map(one -> new Annotation(one.path("type").asText(""), one.get("value")))
                : raw.propertyStream().flatMap(type -> valuesOf(type.getKey(), type.getValue(), removable));
        return sent.map(one -> new Annotation(nativeType(one.type()), withNativeFile(one.value())))
                .toList();
    }

    private static Stream<Annotation> valuesOf(String type, JsonNode values, boolean removable) {
        if (!values.isArray()) {
            throw ApiException.invalid("raw", "must have a list for each type");
        }
        return values.isEmpty() && removable
                ? Stream.of(new Annotation(type, null))
                : values.valueStream().map(value -> new Annotation(type, value));
    }

    private static @Nullable JsonNode withNativeFile(@Nullable JsonNode value) {
        if (value instanceof ObjectNode object && object.has("+" + PNUT + "file")) {
            ObjectNode copy = object.deepCopy();
            return copy.set("+" + NATIVE + "file", copy.remove("+" + PNUT + "file"));
        }
        return value;
    }

    private static String respell(String type, String from, String to) {
        return type.startsWith(from) && SHARED.contains(type.substring(from.length()))
                ? to + type.substring(from.length())
                : type;
    }
}
