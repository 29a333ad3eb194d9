package io.parley.text;

import org.jspecify.annotations.Nullable;

/**
 * An {@code @name} that names a real user. In a machine-only message there is no text to point into, so {@code pos}
 * and {@code len} are null.
 *
 * @param isLeading whether nothing but other mentions comes before it
 */
public record Mention(
        String name,
        String id,
        @Nullable Integer pos,
        @Nullable Integer len,
        boolean isLeading) {}
