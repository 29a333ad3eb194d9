package io.parley.api.file;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    private static final Set<String> DISPLAYED = Set.of("image/jpeg", "image/png", "image/webp", "image/gif");

    public enum Kind {
        IMAGE,
        OTHER
    }

    public Optional<Rendition> rendition(String key) {
        return Optional.ofNullable(key.equals(Rendition.ORIGINAL) ? content : derivedFiles.get(key));
    }

    /** It goes by the type, so that an image that was not decoded has one too. */
    public boolean hasDisplayCopy() {
        return content != null && DISPLAYED.contains(content.mimeType());
    }

    public boolean serves(String key) {
        return key.equals(Rendition.DISPLAY) ? hasDisplayCopy() : rendition(key).isPresent();
    }

    public int totalSize() {
        return Stream.concat(Stream.ofNullable(content), derivedFiles.values().stream())
                .mapToInt(Rendition::size)
                .sum();
    }
}
