package io.parley.markup;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code entities} object of a request as the client sent it, so any part may be absent. */
public record EntityHints(
        @Nullable List<CustomLink> links,
        @Nullable List<NamedUser> mentions,
        @Nullable Boolean parseLinks,
        @Nullable Boolean parseMarkdownLinks) {
    public static final EntityHints NONE = new EntityHints(null, null, null, null);

    /** A range of the text to use as the anchor of a link. */
    public record CustomLink(
            @Nullable Integer pos,
            @Nullable Integer len,
            @Nullable String url,
            @Nullable Boolean processTemplate) {}

    /** Someone whom a machine-only message mentions. The service resolves these; {@link ParsedText} ignores them. */
    public record NamedUser(@Nullable String name, @Nullable Long id) {}
}
