package io.parley.compat.esme;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.parley.annotations.Annotation;
import io.parley.annotations.Annotations;
import io.parley.api.json.Json;
import io.parley.compat.http.Input;
import io.parley.text.Entities;
import io.parley.text.Hashtag;
import io.parley.views.MailboxItem;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What ESME's messages have and the core's lack, as an annotation. Tags are also added to the text as hashtags, which is how
 * every dialect finds them, and are left off the body that ESME shows.
 *
 * @param suffix what was added to the text
 */
record Extras(@Nullable String via, @Nullable String metadata, List<String> tags, String suffix) {
    private static final String TYPE = "org.apache.esme.message";

    static Extras sentWith(String message, Input input) {
        List<String> tags = Arrays.stream(input.text("tags").orElse("").split(",", -1))
                .map(String::strip)
                .filter(tag -> !tag.isEmpty())
                .toList();
        String suffix = tags.stream()
                .map(Extras::hashtagOf)
                .distinct()
                .map(tag -> " #" + tag)
                .filter(tag -> !holds(message, tag))
                .collect(joining());
        return new Extras(input.text("via").orElse(null), input.text("metadata").orElse(null), tags, suffix);
    }

    /** Anybody may have written the annotation, so no part of it is taken on trust. */
    static Extras of(MailboxItem.Said said) {
        JsonNode value = Annotations.valueOf(TYPE, said.annotations()).orElse(MissingNode.getInstance());
        List<String> tags = value.path("tags")
                .valueStream()
                .map(JsonNode::asText)
                .filter(tag -> !tag.isEmpty())
                .toList();
        String suffix = value.path("suffix").asText("");
        return new Extras(
                value.path("via").textValue(),
                value.path("metadata").textValue(),
                tags,
                suffix.matches("( #[^\\s#]++)*+") ? suffix : "");
    }

    static String hashtagOf(String tag) {
        return tag.replaceFirst("^#", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]", "_")
                .toLowerCase(Locale.ROOT);
    }

    static String capitalised(String tag) {
        int second = tag.offsetByCodePoints(0, Math.min(1, tag.length()));
        return tag.substring(0, second).toUpperCase(Locale.ROOT)
                + tag.substring(second).toLowerCase(Locale.ROOT);
    }

    List<Annotation> asAnnotations() {
        return via == null && metadata == null && tags.isEmpty()
                ? List.of()
                : List.of(new Annotation(TYPE, Json.MAPPER.valueToTree(this)));
    }

    String bodyOf(String text) {
        return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text;
    }

    /** Those that were sent, in order, and then the text's own. */
    List<String> tagsOf(Entities entities) {
        Map<String, String> byHashtag = new LinkedHashMap<>();
        Stream.concat(tags.stream(), entities.hashtags().stream().map(Hashtag::name))
                .forEach(tag -> byHashtag.putIfAbsent(hashtagOf(tag), capitalised(tag)));
        return List.copyOf(byHashtag.values());
    }

    private static boolean holds(String message, String spacedHashtag) {
        return (" " + message.toLowerCase(Locale.ROOT) + " ").contains(spacedHashtag + " ");
    }
}
