package io.parley.markup;

import static io.parley.markup.ParsedTexts.MARKDOWN;
import static io.parley.markup.ParsedTexts.USERS;
import static io.parley.markup.ParsedTexts.link;
import static io.parley.markup.ParsedTexts.links;
import static io.parley.markup.ParsedTexts.render;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.markup.EntityHints.CustomLink;
import io.parley.text.Entities;
import io.parley.text.Hashtag;
import io.parley.text.Link;
import io.parley.text.Mention;
import io.parley.text.RichText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CustomLinksTest {
    @Test
    void givingLinksTurnsDetectionOffUnlessAskedFor() {
        assertThat(render("a.com/#x", links()).entities()).isEqualTo(Entities.NONE);
        assertThat(urls("a.com", new EntityHints(null, null, false, null))).isEmpty();
        assertThat(urls("a.com", new EntityHints(List.of(), null, true, null))).containsExactly("http://a.com");
        assertThat(urls("a.com", MARKDOWN)).containsExactly("http://a.com");
        assertThat(urls("a.com [b](http://b.com)", MARKDOWN)).containsExactly("http://b.com");
    }

    @Test
    void aCustomLinkWinsOverWhatItCovers() {
        EntityHints hints = new EntityHints(List.of(link(0, 9, "http://b.com")), null, true, null);
        assertThat(render("@bob #x a.com", hints).entities())
                .isEqualTo(
                        new Entities(List.of(), List.of(), List.of(new Link("@bob #x a", "http://b.com", 0, 9, 17))));
    }

    @Test
    void markdownReplacesTheGivenLinks() {
        EntityHints hints = new EntityHints(List.of(link(0, 1, "http://unused.com")), null, true, true);
        RichText result = render("😀 App.net [a [b]](http://b.com/x_(y) \"Title\") @bob", hints);

        assertThat(result.text()).isEqualTo("😀 App.net a [b] [b.com] @bob");
        assertThat(result.entities().links())
                .containsExactly(
                        new Link("App.net", "http://App.net", 2, 7, null),
                        new Link("a [b]", "http://b.com/x_(y)", 10, 5, 13));
        assertThat(result.entities().mentions()).containsExactly(new Mention("bob", "2", 24, 4, false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"handlers[0](event)", "[](http://a.com)", "\\[a](http://a.com)", "[a](http://a.com"})
    void whatIsNotAMarkdownLinkStaysAsWritten(String text) {
        assertThat(render(text, MARKDOWN).text()).isEqualTo(text);
    }

    @Test
    void fillingInATemplateMovesWhatFollows() {
        ParsedText draft = ParsedText.parse("text", "a.com/{message_id}/{post_id} #x", null, new TextLimits(31, 100));
        RichText result = draft.render(USERS, TemplateVariable.MESSAGE_ID, 7);

        assertThat(result.text()).isEqualTo("a.com/7/{post_id} #x");
        assertThat(result.entities().links())
                .containsExactly(new Link("a.com/7/{post_id}", "http://a.com/7/{post_id}", 0, 17, null));
        assertThat(result.entities().hashtags()).containsExactly(new Hashtag("x", 18, 2));
        assertThat(draft.render(USERS).text()).isEqualTo("a.com/{message_id}/{post_id} #x");
    }

    @Test
    void aTemplateCanBeSwitchedOff() {
        String url = "http://a.com/{post_id}";
        ParsedText draft = ParsedText.parse(
                "text",
                "a b {post_id}",
                links(link(0, 1, url), new CustomLink(2, 1, url, false)),
                new TextLimits(99, 100));
        RichText result = draft.render(USERS, TemplateVariable.POST_ID, 8);

        assertThat(result.text()).isEqualTo("a [a.com] b [a.com] {post_id}");
        assertThat(result.entities().links()).extracting(Link::url).containsExactly("http://a.com/8", url);
    }

    private static List<String> urls(String text, EntityHints hints) {
        return render(text, hints).entities().links().stream().map(Link::url).toList();
    }
}
