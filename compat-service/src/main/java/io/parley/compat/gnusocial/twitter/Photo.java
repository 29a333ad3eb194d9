package io.parley.compat.gnusocial.twitter;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.request.Ids;
import io.parley.compat.gnusocial.Enclosure;
import io.parley.compat.gnusocial.Notice;
import java.util.List;
import java.util.stream.Stream;

/** An attached image, as a media entity. The text has no link to it, so its range is the empty one at the end. */
record Photo(
        long id,
        String idStr,
        String type,
        String mediaUrl,
        String mediaUrlHttps,
        String url,
        String expandedUrl,
        String displayUrl,
        Sizes sizes,
        List<Integer> indices) {

    /** There is one URL, so all four are the size of the image behind it. */
    record Sizes(Size thumb, Size small, Size medium, Size large) {}

    record Size(int w, int h, String resize) {}

    static List<Photo> in(Notice notice, int end) {
        return notice.annotations().stream()
                .filter(annotation -> annotation.type().equals(Enclosure.EMBED))
                .flatMap(annotation -> Stream.ofNullable(annotation.value()))
                .filter(embed -> embed.path("type").asText().equals("photo"))
                .flatMap(embed -> Ids.parse(embed.path("file_id").asText()).map(id -> of(id, embed, end)).stream())
                .toList();
    }

    private static Photo of(long id, JsonNode embed, int end) {
        String url = embed.path("url").asText();
        Size size = new Size(embed.path("width").asInt(), embed.path("height").asInt(), "fit");
        return new Photo(
                id,
                Long.toString(id),
                "photo",
                url,
                url,
                url,
                url,
                url.replaceFirst("^https?://([^?]*).*", "$1"),
                new Sizes(size, size, size, size),
                List.of(end, end));
    }
}
