package io.parley.markup;

import io.parley.markup.EntityHints.CustomLink;
import io.parley.text.RichText;
import java.util.List;
import java.util.Map;

/** Shorthand for the tests. */
final class ParsedTexts {
    static final Map<String, Long> USERS = Map.of("alice", 1L, "bob", 2L);
    static final EntityHints MARKDOWN = new EntityHints(null, null, null, true);

    private ParsedTexts() {}

    static RichText render(String text) {
        return render(text, EntityHints.NONE);
    }

    static RichText render(String text, EntityHints hints) {
        return ParsedText.parse("text", text, hints, new TextLimits(2048, 100)).render(USERS);
    }

    static CustomLink link(int pos, int len, String url) {
        return new CustomLink(pos, len, url, null);
    }

    static EntityHints links(CustomLink... links) {
        return new EntityHints(List.of(links), null, null, null);
    }

    /** The entities of a client that sends back what it received. */
    static EntityHints echo(RichText received) {
        return links(received.entities().links().stream()
                .map(link -> link(link.pos(), link.len(), link.url()))
                .toArray(CustomLink[]::new));
    }
}
