package io.parley.markup;

import static java.util.Objects.requireNonNull;

import io.parley.text.Entities;
import io.parley.text.Hashtag;
import io.parley.text.Link;
import io.parley.text.Mention;
import io.parley.text.MentionedUser;
import io.parley.text.RichText;
import io.parley.text.Unicode;
import io.parley.text.Usernames;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A text as App.net words a repost of it: {@code >> @name: text}. */
public final class Quotation {
    private Quotation() {}

    public static RichText of(RichText quoted, String username, long userId) {
        RichText lead = Renderer.render(
                List.of(new Segment.Plain(">> "), new Segment.Name(List.of("@" + username)), new Segment.Plain(": ")),
                Map.of(Usernames.fold(username), new MentionedUser(userId, Usernames.fold(username))));
        int shift = Unicode.length(lead.text());
        Entities entities = quoted.entities();
        return new RichText(
                lead.text() + quoted.text(),
                Renderer.joinHtml(lead.html(), quoted.html()),
                new Entities(
                        Stream.concat(
                                        lead.entities().mentions().stream(),
                                        entities.mentions().stream().map(mention -> moved(mention, shift)))
                                .toList(),
                        entities.hashtags().stream()
                                .map(tag -> new Hashtag(tag.name(), tag.pos() + shift, tag.len()))
                                .toList(),
                        entities.links().stream()
                                .map(link -> new Link(
                                        link.text(), link.url(), link.pos() + shift, link.len(), link.amendedLen()))
                                .toList()));
    }

    private static Mention moved(Mention mention, int shift) {
        return new Mention(mention.name(), mention.id(), requireNonNull(mention.pos()) + shift, mention.len(), false);
    }
}
