package io.parley.files.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.parley.access.ChannelTypes;
import io.parley.annotations.Annotation;
import io.parley.annotations.CoreTypes;
import io.parley.api.file.FileFacts;
import io.parley.api.json.Json;
import io.parley.api.json.RequestJson;
import io.parley.errors.ApiException;
import io.parley.files.upload.Upload;
import io.parley.text.Unicode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file's metadata as a client sends it. The type and the kind count only for a new file. */
public record FileRequest(
        @Nullable String type,
        FileFacts.@Nullable Kind kind,
        @Nullable String name,
        @JsonProperty("public") @Nullable Boolean isPublic,
        @Nullable List<Annotation> annotations) {
    private static final int MAX_LENGTH = 255;
    private static final String METADATA = "metadata";
    private static final Set<String> FIELDS = Set.of("type", "kind", "name", "public", "annotations");

    /** From the part {@code metadata}, or else from the form's fields. */
    static FileRequest in(Upload upload, int maxDepth) {
        Map<String, String> fields = new HashMap<>(upload.fields());
        fields.values().removeIf(String::isEmpty);
        String metadata = fields.get(METADATA);
        byte[] json = metadata == null ? Json.bytes(fields) : metadata.getBytes(UTF_8);
        FileRequest sent = RequestJson.bind(RequestJson.parse(json, maxDepth), FileRequest.class);
        return sent.name != null ? sent : sent.named(upload.filename());
    }

    /** Beside {@code metadata}, the form's other fields do not count. For a request that {@link #in} has accepted. */
    static List<String> ignoredIn(Upload upload) {
        String metadata = upload.fields().getOrDefault(METADATA, "");
        Stream<String> fields = upload.fields().keySet().stream().filter(name -> !name.equals(METADATA));
        if (metadata.isEmpty()) {
            return fields.filter(name -> !FIELDS.contains(name)).toList();
        }
        Stream<String> unknown = RequestJson.parse(metadata.getBytes(UTF_8))
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> !FIELDS.contains(name));
        return Stream.concat(fields, unknown).distinct().toList();
    }

    static FileRequest naming(Optional<String> filename) {
        return new FileRequest(null, null, null, null, null).named(filename);
    }

    String checkedType() {
        String checked = checkText("type", ApiException.required("type", type));
        if (CoreTypes.isReserved(checked)) {
            throw ApiException.invalid(
                    "type", "must not be in the reserved " + ChannelTypes.CORE_NAMESPACE + " namespace");
        }
        return checked;
    }

    Optional<String> checkedName() {
        return Optional.ofNullable(name).map(text -> checkText("name", text));
    }

    private FileRequest named(Optional<String> filename) {
        return new FileRequest(
                type, kind, filename.filter(text -> !text.isBlank()).orElse(null), isPublic, annotations);
    }

    private static String checkText(String field, String text) {
        return Unicode.requireName(field, Unicode.requireStorable(field, text), MAX_LENGTH);
    }
}
