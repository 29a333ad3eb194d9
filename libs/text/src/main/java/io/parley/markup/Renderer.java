package io.parley.markup;

import com.google.common.html.HtmlEscapers;
import io.parley.text.Entities;
import io.parley.text.Hashtag;
import io.parley.text.Link;
import io.parley.text.Mention;
import io.parley.text.MentionedUser;
import io.parley.text.RichText;
import io.parley.text.Unicode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes a draft's pieces out as text, HTML and entities at once, so that the three cannot disagree. */
final class Renderer {
    private static final String OPENING = "<span itemscope=\"https://app.net/schemas/Post\">";
    private static final String CLOSING = "</span>";

    private final StringBuilder text = new StringBuilder();
    private final StringBuilder html = new StringBuilder();
    private final List<Mention> mentions = new ArrayList<>();
    private final List<Hashtag> hashtags = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private int pos;
    private boolean onlyMentionsSoFar = true;

    private Renderer() {}

    static RichText render(List<Segment> pieces, Map<String, MentionedUser> users) {
        Renderer renderer = new Renderer();
        for (Segment piece : pieces) {
            renderer.add(piece, users);
        }
        return new RichText(
                renderer.text.toString(),
                OPENING + renderer.html + CLOSING,
                new Entities(renderer.mentions, renderer.hashtags, renderer.links));
    }

    static String joinHtml(String first, String second) {
        return first.substring(0, first.length() - CLOSING.length()) + second.substring(OPENING.length());
    }

    private void add(Segment piece, Map<String, MentionedUser> users) {
        if (piece instanceof Segment.Name name) {
            addName(name, users);
            return;
        }
        onlyMentionsSoFar &= piece instanceof Segment.Plain && piece.text().isBlank();
        if (piece instanceof Segment.Tag tag) {
            addHashtag(tag);
        } else if (piece instanceof Segment.Anchor anchor) {
            addLink(anchor);
        } else {
            write(piece.text());
        }
    }

    private void addName(Segment.Name name, Map<String, MentionedUser> users) {
        String rest = name.text();
        for (String reading : name.readings()) {
            MentionedUser user = users.get(Segment.Name.keyOf(reading));
            if (user != null) {
                // Readers must not learn whose login an email address is.
                addMention(reading.indexOf('@', 1) < 0 ? reading : "@" + user.username(), user);
                rest = rest.substring(reading.length());
                break;
            }
        }
        add(new Segment.Plain(rest), users);
    }

    private void addMention(String written, MentionedUser user) {
        String id = Long.toString(user.id());
        mentions.add(new Mention(user.username(), id, pos, Unicode.length(written), onlyMentionsSoFar));
        html.append("<span itemprop=\"mention\"");
        attribute("data-mention-id", id);
        attribute("data-mention-name", user.username());
        finishElement("span", written);
    }

    private void addHashtag(Segment.Tag tag) {
        hashtags.add(new Hashtag(tag.name(), pos, Unicode.length(tag.text())));
        html.append("<span itemprop=\"hashtag\"");
        attribute("data-hashtag-name", tag.name());
        finishElement("span", tag.text());
    }

    private void addLink(Segment.Anchor anchor) {
        int len = Unicode.length(anchor.text());
        Integer amendedLen = anchor.guard().isEmpty() ? null : len + Unicode.length(anchor.guard());
        links.add(new Link(anchor.text(), anchor.url(), pos, len, amendedLen));
        html.append("<a");
        attribute("href", anchor.url());
        finishElement("a", anchor.text());
        write(anchor.guard());
    }

    private void attribute(String name, String value) {
        html.append(' ').append(name).append("=\"").append(escape(value)).append('"');
    }

    private void finishElement(String element, String content) {
        html.append('>');
        write(content);
        html.append("</").append(element).append('>');
    }

    private void write(String content) {
        text.append(content);
        html.append(escape(content).replace("\r\n", "\n").replace('\r', '\n').replace("\n", "<br>"));
        pos += Unicode.length(content);
    }

    private static String escape(String content) {
        return HtmlEscapers.htmlEscaper().escape(content);
    }
}
