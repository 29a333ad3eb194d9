package io.parley.text;

import java.util.List;

/** The marked ranges of a text, counted in code points. Each list is in text order, and no two ranges overlap. */
public record Entities(List<Mention> mentions, List<Hashtag> hashtags, List<Link> links) {
    public static final Entities NONE = new Entities(List.of(), List.of(), List.of());

    public Entities {
        mentions = List.copyOf(mentions);
        hashtags = List.copyOf(hashtags);
        links = List.copyOf(links);
    }
}
