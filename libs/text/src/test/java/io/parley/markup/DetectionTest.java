package io.parley.markup;

import static io.parley.markup.ParsedTexts.render;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.text.Entities;
import io.parley.text.Hashtag;
import io.parley.text.Link;
import io.parley.text.Mention;
import io.parley.text.RichText;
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            @bob.rivera could you sign this?  | @bob.rivera               | 3 | bob_rivera_k3x9q
            thanks, @Bob.Rivera.              | @Bob.Rivera               | 3 | bob_rivera_k3x9q
            @bob.rivera's desk                | @bob.rivera               | 3 | bob_rivera_k3x9q
            @bob.rivera-approved              | @bob.rivera               | 3 | bob_rivera_k3x9q
            @bob.riveraさん                   | @bob.rivera               | 3 | bob_rivera_k3x9q
            @bob.riverside                    | @bob                      | 2 | bob
            @bob.a.b.c.d.e.f                  | @bob                      | 2 | bob
            @José!                            | @José                     | 5 | jose_d4e5f
            (@anna.berlin)                    | @anna.berlin              | 6 | anna_berlin_g6h7i
            @田中 です                        | @田中                     | 7 | user_j8k9l
            """)
    void theLongestLoginIsMentionedByItsUsername(String text, String written, String id, String username) {
        int pos = text.indexOf(written);

        assertThat(render(text).entities().mentions())
                .containsExactly(new Mention(username, id, pos, written.length(), pos == 0));
        assertThat(render(text).entities().links()).isEmpty();
        assertThat(render(text).text()).isEqualTo(text);
    }

    @Test
    void anEmailAddressThatIsALoginGivesWayToTheUsername() {
        RichText rich = render("ask @Bob-O'Neil+x@example.com. #now");

        assertThat(rich.text()).isEqualTo("ask @bob_o_neil_a1b2c. #now");
        assertThat(rich.html()).doesNotContain("example.com");
        assertThat(rich.entities().mentions()).containsExactly(new Mention("bob_o_neil_a1b2c", "4", 4, 17, false));
        assertThat(rich.entities().hashtags()).containsExactly(new Hashtag("now", 23, 4));
    }

    @Test
    void aLinkMayFollowAMentionWithoutASpace() {
        assertThat(render("@bob.https://a.com").entities().links())
                .map(Link::url)
                .containsExactly("https://a.com");
        assertThat(render("@bob.rivera", ParsedTexts.links(ParsedTexts.link(5, 6, "https://a.com")))
                        .entities()
                        .mentions())
                .map(Mention::name)
                .containsExactly("bob");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Put `@bob` above the method",
                "`#define` and `a.com`",
                "``a ` @bob``",
                "见`@bob`",
                "```@bob #x https://a.com```",
                "see:```\n@bob\n\n#x `\n```",
                "```java\r\n@bob\r\n````\r\n",
                "```\n@bob was never closed",
                "~~~\n@bob\n~~~",
                "`[a](https://a.com)`"
            })
    void codeHoldsNoEntities(String text) {
        assertThat(render(text).entities()).isEqualTo(Entities.NONE);
        assertThat(render(text, ParsedTexts.MARKDOWN).entities()).isEqualTo(Entities.NONE);
        assertThat(render(text, ParsedTexts.MARKDOWN).text()).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "`a` @bob `b`",
                "`a`@bob",
                "a stray ` and @bob",
                "it`s @bob, isn`t it",
                "\\` @bob \\`",
                "` one\n \n@bob ` two",
                "`` @bob `",
                "```\na\n```\n@bob",
                "type ``` and @bob",
                "~~~\n@bob"
            })
    void aMentionBesideCodeCounts(String text) {
        assertThat(render(text).entities().mentions()).map(Mention::name).containsExactly("bob");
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
        assertThat(ParsedText.parse(
                                "text", "@Bob @nobody @bob's @a.b @" + "x".repeat(256), null, new TextLimits(999, 100))
                        .mentionedNames())
                .containsExactly("bob", "nobody", "a.b", "a");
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
            see example.md/page                     | example.md/page                   | http://example.md/page
            see www.onet.pl                         | www.onet.pl                       | http://www.onet.pl
            see example.com.pl                      | example.com.pl                    | http://example.com.pl
            see https://deploy.sh                   | https://deploy.sh                 |
            https://a.org/wiki/マリー・キュリー を見て | https://a.org/wiki/マリー・キュリー |
            https://a.org/ジャン＝ポール・サルトル、次 | https://a.org/ジャン＝ポール・サルトル |
            https://a.org/Col·legi_d’Art·           | https://a.org/Col·legi_d’Art      |
            ‘https://a.org/HUNTER×HUNTER’ is        | https://a.org/HUNTER×HUNTER       |
            https://a.org/らき☆すた→次               | https://a.org/らき☆すた            |
            https://a.org/x—which is                | https://a.org/x                   |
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
                "I updated CHANGES.md and deploy.sh",
                "main.py:42, lib.rs, README.MD#install, photos.zip, clip.mov, app.test.py, id.pub and Main.java",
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
