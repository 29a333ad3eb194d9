package io.parley.markup;

import static io.parley.markup.ParsedTexts.MARKDOWN;
import static io.parley.markup.ParsedTexts.link;
import static io.parley.markup.ParsedTexts.links;
import static io.parley.markup.ParsedTexts.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.errors.ApiException;
import io.parley.markup.EntityHints.CustomLink;
import java.net.URL;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RejectionsTest {
    private static final String URL = "http://a.com";

    @Test
    void lengthIsInCodePoints() {
        assertThat(render("😀".repeat(2048)).text()).isEqualTo("😀".repeat(2048));
        assertRefused("😀".repeat(2049), null, "'text' may hold at most 2048 characters.");
    }

    @Test
    void textMustBeStorable() {
        assertRefused("a\0", null, "'text' must not contain NUL or a lone surrogate.");
        assertRefused("a\uD83D", null, "'text' must not contain NUL or a lone surrogate.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:alert(1)",
                "data:text/html,x",
                "ftp://a.com",
                "//a.com",
                "a.com",
                "http://",
                "http:///a.com",
                "http://evil.com\\@bank.com",
                "http://a@b@c.com",
                "http://a.com/a b",
                "http://a\t.com",
                "http://%61.com",
                "http://meßenger.com",
                "http://a.com／b.com",
                "http://{post_id}.com",
                "http://a.com/\u202Ex",
                "http://a.com:x"
            })
    void aUrlMustBeUnambiguouslyOnTheWeb(String url) {
        assertRefused(
                "x", links(link(0, 1, url)), "'entities.links[0].url' may link only to a valid http or https URL.");
    }

    @Test
    void markdownIsHeldToTheSameRules() {
        assertRefused("[x](javascript:alert(1))", MARKDOWN, "'text' may link only to a valid http or https URL.");
        assertRefused(
                "\u202E[x](http://a.com)",
                MARKDOWN,
                "'text' must not have a link after a right-to-left override (U+202E).");
    }

    @ParameterizedTest
    @CsvSource({"-1, 1", "0, 0", "1, 2", "2147483647, 2147483647"})
    void aRangeMustLieInTheText(int pos, int len) {
        assertRefused(
                "😀😀",
                links(link(pos, len, URL)),
                "'entities.links[0]' must cover one or more of the text's 2 characters.");
    }

    @Test
    void rangesMustNotCross() {
        assertRefused(
                "abc", links(link(1, 2, URL), link(0, 2, URL)), "'entities.links' must not have links that overlap.");
        assertRefused(
                "a @bob", links(link(0, 4, URL)), "'entities.links' must not link only part of a mention or hashtag.");
    }

    @Test
    void linksAreBounded() {
        EntityHints many = new EntityHints(Collections.nCopies(101, link(0, 1, URL)), null, null, null);
        assertRefused("x", many, "'entities.links' may hold at most 100 custom links.");
        assertRefused(
                "x",
                links(link(0, 1, URL + "/".repeat(2048))),
                "'entities.links[0].url' may hold at most 2048 characters in a URL.");
        assertRefused(
                ("[x](" + URL + "/".repeat(2000) + ")").repeat(9),
                MARKDOWN,
                "'text' may hold at most 16384 characters of URLs.");
    }

    @Test
    void entitiesAreNamedAsASiblingOfTheText() {
        assertThatThrownBy(() -> ParsedText.parse(
                        "description.text", "x", links(new CustomLink(0, null, URL, null)), new TextLimits(9, 100)))
                .hasMessage("'description.entities.links[0].len' is required.");
    }

    @Test
    void theNumberOfLinksIsTheCallersChoice() {
        TextLimits two = new TextLimits(99, 2);
        String link = "[x](" + URL + ") ";
        assertThat(ParsedText.parse("text", link.repeat(2), MARKDOWN, two)
                        .render(ParsedTexts.USERS)
                        .entities()
                        .links())
                .hasSize(2);
        assertThatThrownBy(() -> ParsedText.parse("text", link.repeat(3), MARKDOWN, two))
                .hasMessage("'text' may hold at most 2 custom links.");
    }

    private static void assertRefused(String text, EntityHints hints, String message) {
        assertThatThrownBy(() -> render(text, hints))
                .isInstanceOf(ApiException.class)
                .hasMessage(message);
    }
}
