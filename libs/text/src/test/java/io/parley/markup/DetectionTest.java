package io.parley.markup;

import static io.parley.markup.ParsedTexts.render;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.text.Entities;
import io.parley.text.Hashtag;
import io.parley.text.Link;
import io.parley.text.Mention;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectionTest {
    @ParameterizedTest
    @CsvSource({"😀 @bob, 2", "(@bob:), 1", ".@bob, 1", "hi @BOB, 3", "你好@bobさん, 2", "cc @bob's, 3", "hi @bob.It, 3"})
    void findsAMention(String text, int pos) {
        assertThat(render(text).entities().mentions()).containsExactly(new Mention("bob", "2", pos, 4, false));
    }

    @Test
    void mentionsLeadUntilAnythingElseIsSaid() {
        assertThat(render(" @bob @Alice hi @bob").entities().mentions())
                .extracting(Mention::isLeading)
                .containsExactly(true, true, false);
        assertThat(render("@nobody @bob").entities().mentions()).containsExactly(new Mention("bob", "2", 8, 4, false));
    }

    @Test
    void listsEachPossibleNameOnce() {
        assertThat(ParsedText.parse("text", "@Bob @nobody @bob @" + "x".repeat(21), null, new TextLimits(99, 100))
                        .mentionedNames())
                .containsExactly("bob", "nobody");
    }

    @ParameterizedTest
    @CsvSource({
        "#Java!, java, 0, 5",
        "😀 #МОСКВА, москва, 2, 7",
        "见#日本語#ok, 日本語, 1, 4",
        "#हिन्दी, हिन्दी, 0, 7",
        "#می\u200Cروم, می\u200Cروم, 0, 7",
        "❤️#love, love, 2, 5",
        "(#2fa_x), 2fa_x, 1, 6",
        "#𠀀𠀁, 𠀀𠀁, 0, 3"
    })
    void findsAHashtag(String text, String name, int pos, int len) {
        assertThat(render(text).entities().hashtags()).containsExactly(new Hashtag(name, pos, len));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            on App.net.                             | App.net                           | http://App.net
            wait...example.co.uk/a?b=c, then        | example.co.uk/a?b=c               | http://example.co.uk/a?b=c
            访问example.com:8080获取                | example.com:8080                  | http://example.com:8080
            见https://example.com获取               | https://example.com               |
            (see https://w.org/wiki/Java_(coffee)). | https://w.org/wiki/Java_(coffee)  |
            <HTTP://a.com/@bob/#top>                | HTTP://a.com/@bob/#top            |
            https://ru.wikipedia.org/wiki/Москва。  | https://ru.wikipedia.org/wiki/Москва |
            is it http://localhost:8080?            | http://localhost:8080             |
            at http://[::1]:80/x!                   | http://[::1]:80/x                 |
            """)
    void findsALink(String text, String anchor, String url) {
        Link link = new Link(anchor, url == null ? anchor : url, text.indexOf(anchor), anchor.length(), null);
        assertThat(render(text).entities().links()).containsExactly(link);
        assertThat(render(text).entities().mentions()).isEmpty();
        assertThat(render(text).entities().hashtags()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "x@bob.com",
                "é@bob.com",
                "用户@bob.com",
                "john.co+x@mail.bob.com",
                "@bob@mastodon.social",
                "@bobé",
                "@",
                "#123",
                "a#b",
                "&#x27;",
                "#️⃣",
                "# x",
                "3.14",
                "e.g.",
                "notes.txt",
                "src/main.py",
                "münchen.de",
                "ftp://example.com/#x",
                "javascript:alert(1)",
                "http://",
                "\u202E http://moc.knab.example"
            })
    void findsNothing(String text) {
        assertThat(render(text).entities()).isEqualTo(Entities.NONE);
        assertThat(render(text).text()).isEqualTo(text);
    }

    @Test
    void writesHtmlInAppNetsForm() {
        assertThat(render("@Bob <b>\"#Hi'\r\na.com/?x&y\n").html())
                .isEqualTo("<span itemscope=\"https://app.net/schemas/Post\">"
                        + "<span itemprop=\"mention\" data-mention-id=\"2\" data-mention-name=\"bob\">@Bob</span>"
                        + " &lt;b&gt;&quot;<span itemprop=\"hashtag\" data-hashtag-name=\"hi\">#Hi</span>&#39;<br>"
                        + "<a href=\"http://a.com/?x&amp;y\">a.com/?x&amp;y</a><br></span>");
    }
}
