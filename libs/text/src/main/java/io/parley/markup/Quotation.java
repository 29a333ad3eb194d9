package io.parley.markup;

import io.parley.text.MentionedUser;
import io.parley.text.RichText;
import io.parley.text.Unicode;
import io.parley.text.Usernames;
import java.util.List;
import java.util.Map;

/** A text as App.net words a repost of it: {@code >> @name: text}. */
public final class Quotation {
    private Quotation() {}

    public static RichText of(RichText quoted, String username, long userId) {
        RichText lead = Renderer.render(
                List.of(new Segment.Plain(">> "), new Segment.Name(List.of("@" + username)), new Segment.Plain(": ")),
                Map.of(Usernames.fold(username), new MentionedUser(userId, Usernames.fold(username))));
        return new RichText(
                lead.text() + quoted.text(),
                Renderer.joinHtml(lead.html(), quoted.html()),
                quoted.entities()
                        .after(Unicode.length(lead.text()), lead.entities().mentions()));
    }
}
