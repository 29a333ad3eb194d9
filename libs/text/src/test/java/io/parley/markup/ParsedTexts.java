package io.parley.markup;

import io.parley.markup.EntityHints.CustomLink;
import io.parley.text.MentionedUser;
import io.parley.text.RichText;
import java.util.List;
import java.util.Map;

/** Shorthand for the tests. */
final class ParsedTexts {
    static final Map<String, MentionedUser> USERS = Map.of(
            "alice", new MentionedUser(1, "alice"),
            "bob", new MentionedUser(2, "bob"),
            "bob.rivera", new MentionedUser(3, "bob_rivera_k3x9q"),
            "bob-o'neil+x@example.com", new MentionedUser(4, "bob_o_neil_a1b2c"),
            "josé", new MentionedUser(5, "jose_d4e5f"),
            "anna.berlin", new MentionedUser(6, "anna_berlin_g6h7i"),
            "田中", new MentionedUser(7, "user_j8k9l"));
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
