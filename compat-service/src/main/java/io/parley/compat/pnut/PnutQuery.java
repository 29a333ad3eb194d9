package io.parley.compat.pnut;

import static java.util.stream.Collectors.joining;

import io.parley.api.request.Query;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** pnut's query parameters in the native API's words. Any other is left behind. */
final class PnutQuery {
    private static final Map<String, String> RENAMED = Map.ofEntries(
            Map.entry("include_raw", "include_annotations"),
            Map.entry("include_user_raw", "include_user_annotations"),
            Map.entry("include_post_raw", "include_post_annotations"),
            Map.entry("include_message_raw", "include_message_annotations"),
            Map.entry("include_channel_raw", "include_channel_annotations"),
            Map.entry("include_bookmarked_by", "include_starred_by"),
            Map.entry("include_reposted_by", "include_reposters"),
            Map.entry("urls", "links"),
            Map.entry("url_domains", "link_domains"),
            Map.entry("owner_id", "creator_id"));

    private static final List<String> SAME = List.of("""
            since_id before_id ids q update_marker reset_read_id include_html include_deleted include_muted
            include_directed_posts include_read include_inactive channel_ids mentions leading_mentions links link_domains
            creator_id client_id reply_to thread_id is_reply is_directed is_private is_public w h""".split("\\s+", -1));

    /** pnut's search filters that the native API lacks. */
    private static final List<String> UNSUPPORTED_FILTERS = List.of(
            "created_after",
            "created_before",
            "file_id",
            "file_kinds",
            "is_nsfw",
            "is_revised",
            "is_sticky",
            "poll_id",
            "user_types");

    private PnutQuery() {}

    static Map<String, String> of(Query query) {
        Map<String, String> translated = new HashMap<>(Map.of("include_directed_posts", "1"));
        SAME.forEach(name -> query.text(name).ifPresent(value -> translated.put(name, value)));
        RENAMED.forEach((name, nativeName) -> query.text(name).ifPresent(value -> translated.put(nativeName, value)));
        query.text("count")
                .filter(count -> count.matches("-?0*[1-9][0-9]{0,9}"))
                .ifPresent(count -> translated.put("count", count));
        translated.put(
                "channel_types",
                query.list("channel_types").stream().map(Raw::nativeType).collect(joining(",")));
        translated.put(
                "annotation_types",
                query.list("raw_types").stream().map(Raw::nativeType).collect(joining(",")));
        return translated;
    }

    /** For posts and messages. With no filter it finds all, but with only an unsupported one it is refused. */
    static Map<String, String> ofSearch(Query query) {
        return Map.of(
                "query", query.text("q").orElse(""),
                "match_all",
                        Boolean.toString(UNSUPPORTED_FILTERS.stream()
                                .allMatch(name -> query.text(name).isEmpty())),
                "hashtags", query.text("tags").orElse(""),
                "order",
                        query.text("q").isPresent() && query.text("order").equals(Optional.of("relevance"))
                                ? "score"
                                : "id");
    }
}
