package io.parley.content.search;

import static java.util.Objects.requireNonNullElse;

import io.parley.annotations.AnnotationFacts;
import io.parley.api.request.Query;
import io.parley.content.Rendered;
import io.parley.search.QueryParser;
import io.parley.search.SearchDocument;
import io.parley.search.SearchQuery;
import io.parley.text.Entities;
import io.parley.text.Hashtag;
import io.parley.text.Link;
import io.parley.text.Mention;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a message or post is found by, and the search parameters that ask for each of those things. */
public final class ContentIndex {
    /** A parameter that lists values, all of which a match must have. */
    private record Label(
            String parameter, String kind, UnaryOperator<String> normalize, Function<Indexed, Stream<String>> values) {
        Label(String parameter, Function<Indexed, Stream<String>> values) {
            this(parameter, parameter, UnaryOperator.identity(), values);
        }
    }

    /** A parameter that is 1 or 0. */
    private record Flag(String parameter, Predicate<Indexed> holds) {}

    private record Indexed(boolean isReply, Entities entities, AnnotationFacts facts) {}

    private static final Pattern HOST = Pattern.compile("(?i)^https?://(?:[^/?#]*@)?([^/?#:]*)");

    private static final List<Label> LABELS = List.of(
            new Label(
                    "mentions",
                    SearchDocument.MENTION,
                    without("@"),
                    it -> it.entities.mentions().stream().map(Mention::name)),
            new Label(
                    "leading_mentions",
                    "leading",
                    without("@"),
                    it -> leadingMentions(it).map(Mention::name)),
            new Label("links", it -> it.entities.links().stream().map(Link::url)),
            new Label(
                    "link_domains",
                    "domain",
                    without("www."),
                    it -> it.entities.links().stream().flatMap(ContentIndex::hostOf)),
            new Label("annotation_types", it -> it.facts.types().stream()),
            new Label("attachment_types", it -> it.facts.attachmentTypes().stream()),
            new Label("place_id", it -> it.facts.placeIds().stream()),
            new Label("language", it -> it.facts.languages().stream()));

    private static final List<Flag> FLAGS = List.of(
            new Flag("is_reply", Indexed::isReply),
            new Flag("is_directed", it -> leadingMentions(it).findAny().isPresent()),
            new Flag("has_location", it -> it.facts.types().contains("net.app.core.geolocation")),
            new Flag("has_checkin", it -> it.facts.types().contains("net.app.core.checkin")),
            new Flag("has_attachment", it -> !it.facts.attachmentTypes().isEmpty()),
            oembed("photo"),
            oembed("video"),
            oembed("html5video"),
            oembed("rich"));

    private ContentIndex() {}

    /** The text comes last, because a document that is full leaves out what follows. */
    public static SearchDocument addTo(SearchDocument document, Rendered content, boolean isReply) {
        Indexed indexed = new Indexed(isReply, content.entities(), AnnotationFacts.of(content.annotations()));
        document.tags(
                SearchDocument.HASHTAG,
                content.entities().hashtags().stream().map(Hashtag::name).toList());
        LABELS.forEach(label -> document.labels(
                label.kind, label.values.apply(indexed).map(label.normalize).toList()));
        FLAGS.forEach(flag -> document.flag(flag.parameter, flag.holds.test(indexed)));
        return document.text(requireNonNullElse(content.text(), ""))
                .addresses(content.entities().links());
    }

    static List<SearchQuery> wordsIn(Query query) {
        return Stream.concat(
                        query.text("query").map(new QueryParser("query")::wordsAndEntities).stream(),
                        query.text("text").map(new QueryParser("text")::words).stream())
                .toList();
    }

    static List<SearchQuery> filtersIn(Query query) {
        Stream<SearchQuery> hashtags = query.list("hashtags").stream()
                .map(without("#"))
                .map(name -> SearchQuery.tag(SearchDocument.HASHTAG, name));
        Stream<SearchQuery> labels = LABELS.stream()
                .flatMap(label -> query.list(label.parameter).stream()
                        .map(label.normalize)
                        .map(value -> SearchQuery.label(label.kind, value)));
        Stream<SearchQuery> flags = FLAGS.stream()
                .flatMap(flag -> query.optionalFlag(flag.parameter).stream()
                        .map(wanted -> wanted
                                ? SearchQuery.flag(flag.parameter)
                                : SearchQuery.flag(flag.parameter).negate()));
        return Stream.of(hashtags, labels, flags).flatMap(Function.identity()).toList();
    }

    private static Flag oembed(String type) {
        return new Flag("has_oembed_" + type, it -> it.facts.oembedTypes().contains(type));
    }

    private static Stream<Mention> leadingMentions(Indexed indexed) {
        return indexed.entities.mentions().stream().filter(Mention::isLeading);
    }

    private static Stream<String> hostOf(Link link) {
        return HOST.matcher(link.url()).results().map(match -> match.group(1));
    }

    private static UnaryOperator<String> without(String prefix) {
        return value ->
                value.regionMatches(true, 0, prefix, 0, prefix.length()) ? value.substring(prefix.length()) : value;
    }
}
