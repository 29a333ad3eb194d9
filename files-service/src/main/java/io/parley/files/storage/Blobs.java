package io.parley.files.storage;

import io.parley.errors.ApiException;
import java.util.Map;
import java.util.Optional;

/** The renditions of one file or picture, by their names. */
public record Blobs(Map<String, Blob> byName) {
    public static final Blobs NONE = new Blobs(Map.of());

    public Blob get(String name) {
        return Optional.ofNullable(byName.get(name)).orElseThrow(() -> ApiException.notFound("content"));
    }

    public int totalSize() {
        return byName.values().stream()
                .mapToInt(blob -> blob.rendition().size())
                .sum();
    }

    String[] keys() {
        return byName.values().stream().map(Blob::key).toArray(String[]::new);
    }
}
