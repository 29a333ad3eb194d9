package io.parley.compat.gnusocial;

import io.parley.access.ChannelTypes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file that is attached to a status. Clients show it, so an image is its display copy. */
public record Enclosure(
        String url, String mimetype, @Nullable Integer size) {
    private static final String CORE = ChannelTypes.CORE_NAMESPACE;
    public static final String EMBED = CORE + ".oembed";
    public static final String LIST = CORE + ".attachments";

    public static List<Enclosure> in(Notice notice) {
        return notice.annotation(LIST).stream()
                .flatMap(value -> value.path(CORE + ".file_list").valueStream())
                .filter(file -> file.has("url"))
                .map(file -> new Enclosure(
                        file.path(file.has("url_display") ? "url_display" : "url")
                                .asText(),
                        file.path("mime_type").asText("application/octet-stream"),
                        file.has("size") ? file.path("size").asInt() : null))
                .toList();
    }
}
