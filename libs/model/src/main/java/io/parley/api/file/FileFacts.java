package io.parley.api.file;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What anybody who may read a file learns of it. It has no content until it is complete. */
public record FileFacts(
        long id,
        Instant createdAt,
        String type,
        Kind kind,
        @Nullable String name,
        @Nullable Rendition content,
        Map<String, Rendition> derivedFiles) {
    public enum Kind {
        IMAGE,
        OTHER
    }

    public Optional<Rendition> rendition(String key) {
        return Optional.ofNullable(key.equals(Rendition.ORIGINAL) ? content : derivedFiles.get(key));
    }

    public int totalSize() {
        return Stream.concat(Stream.ofNullable(content), derivedFiles.values().stream())
                .mapToInt(Rendition::size)
                .sum();
    }
}
