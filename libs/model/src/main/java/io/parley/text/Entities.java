package io.parley.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;

/** The marked ranges of a text, counted in code points. Each list is in text order, and no two ranges overlap. */
public record Entities(List<Mention> mentions, List<Hashtag> hashtags, List<Link> links) {
    public static final Entities NONE = new Entities(List.of(), List.of(), List.of());

    public Entities {
        mentions = List.copyOf(mentions);
        hashtags = List.copyOf(hashtags);
        links = List.copyOf(links);
    }

    /** These entities once other text, with mentions of its own, has been put in front. */
    public Entities after(int prefixLength, List<Mention> ofPrefix) {
        Stream<Mention> moved = mentions.stream()
                .map(one ->
                        new Mention(one.name(), one.id(), requireNonNull(one.pos()) + prefixLength, one.len(), false));
        return new Entities(
                Stream.concat(ofPrefix.stream(), moved).toList(),
                hashtags.stream()
                        .map(tag -> new Hashtag(tag.name(), tag.pos() + prefixLength, tag.len()))
                        .toList(),
                links.stream()
                        .map(link -> new Link(
                                link.text(), link.url(), link.pos() + prefixLength, link.len(), link.amendedLen()))
                        .toList());
    }
}
