package io.parley.markup;

import static io.parley.markup.ParsedTexts.MARKDOWN;
import static io.parley.markup.ParsedTexts.USERS;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.errors.ApiException;
import io.parley.markup.EntityHints.CustomLink;
import io.parley.text.Hashtag;
import io.parley.text.Link;
import io.parley.text.Mention;
import io.parley.text.RichText;
import io.parley.text.Unicode;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ParsedTextPropertiesTest {
    private static final Pattern OWN_MARKUP = Pattern.compile(String.join(
            "|",
            "^<span itemscope=\"https://app.net/schemas/Post\">",
            "<span itemprop=\"mention\" data-mention-id=\"\\d+\" data-mention-name=\"\\w+\">",
            "<span itemprop=\"hashtag\" data-hashtag-name=\"[^\"'<>]+\">",
            "<a href=\"https?://[^\"'<>\\s]+\">",
            "</span>",
            "</a>"));

    private static final String[] FRAGMENTS = {
        " ",
        " ",
        " ",
        "\n",
        "@",
        "#",
        "@bob",
        "@ALICE",
        "#tag",
        "a",
        "1",
        ".",
        "/",
        ":",
        "-",
        "(",
        ")",
        "[",
        "]",
        "](",
        "http://",
        "https://a.com/",
        "App.net",
        "пример.рф",
        "{message_id}",
        "[x](http://b.com/{message_id})",
        " [b.com]",
        "😀",
        "中",
        "é",
        "\u0301",
        "\u200C",
        "<script>",
        "\"",
        "'",
        "&",
        "&lt;",
        "\\"
    };

    @Property(seed = "1", tries = 2000)
    void offsetsAddressTheirSubstringsAndNeverOverlap(@ForAll("accepted") RichText rich) {
        BitSet taken = new BitSet();
        for (Mention mention : rich.entities().mentions()) {
            assertThat(take(rich, taken, mention.pos(), mention.len())).isEqualToIgnoringCase("@" + mention.name());
        }
        for (Hashtag tag : rich.entities().hashtags()) {
            assertThat(take(rich, taken, tag.pos(), tag.len()).toLowerCase(Locale.ROOT))
                    .isEqualTo("#" + tag.name());
        }
        for (Link link : rich.entities().links()) {
            String guard = link.amendedLen() == null
                    ? ""
                    : " [" + WebAddress.parse(link.url()).orElseThrow().host() + "]";
            assertThat(link.len()).isEqualTo(Unicode.length(link.text()));
            assertThat(take(rich, taken, link.pos(), Objects.requireNonNullElse(link.amendedLen(), link.len())))
                    .isEqualTo(link.text() + guard);
        }
    }

    @Property(seed = "2", tries = 2000)
    void htmlIsTheEscapedTextAndOurOwnMarkup(@ForAll("accepted") RichText rich) {
        String stripped = OWN_MARKUP.matcher(rich.html()).replaceAll("").replace("<br>", "\n");

        assertThat(stripped).doesNotContain("<", ">", "\"", "'");
        assertThat(stripped.replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&quot;", "\"")
                        .replace("&#39;", "'")
                        .replace("&amp;", "&"))
                .isEqualTo(rich.text());
    }

    @Property(seed = "3", tries = 2000)
    void sendingBackWhatWasReceivedChangesNothing(@ForAll("accepted") RichText rich) {
        RichText again = ParsedTexts.render(rich.text(), ParsedTexts.echo(rich));

        assertThat(again.text()).isEqualTo(rich.text());
        assertThat(again.entities().links()).isEqualTo(rich.entities().links());
    }

    @Property(seed = "4", tries = 2000)
    void anyInputIsRenderedStorablyOrRefused(@ForAll("wild") String text, @ForAll("hints") EntityHints hints) {
        RichText rich = renderOrNull(text, hints);
        assertThat(rich == null || Unicode.isStorable(rich.html())).isTrue();
    }

    @Provide
    Arbitrary<RichText> accepted() {
        return Combinators.combine(joined(Arbitraries.of(FRAGMENTS), 25), hints())
                .as(ParsedTextPropertiesTest::renderOrNull)
                .filter(Objects::nonNull);
    }

    @Provide
    Arbitrary<String> wild() {
        return joined(
                Arbitraries.oneOf(
                        Arbitraries.of(FRAGMENTS), Arbitraries.chars().all().map(String::valueOf)),
                25);
    }

    @Provide
    Arbitrary<EntityHints> hints() {
        Arbitrary<Integer> offset = Arbitraries.integers().between(-1, 12).injectNull(0.02);
        Arbitrary<String> url = Combinators.combine(
                        Arbitraries.of("http://b.com/", "http://b.com/", "https://", ""),
                        joined(Arbitraries.of(FRAGMENTS), 3))
                .as(String::concat);
        Arbitrary<Boolean> flag = Arbitraries.of(true, false).injectNull(0.5);
        Arbitrary<List<CustomLink>> links = Combinators.combine(offset, offset, url, flag)
                .as(CustomLink::new)
                .injectNull(0.02)
                .list()
                .ofMaxSize(2);
        return Arbitraries.oneOf(
                Arbitraries.of(EntityHints.NONE, MARKDOWN),
                Combinators.combine(links, flag, flag)
                        .as((given, parse, markdown) -> new EntityHints(given, null, parse, markdown)));
    }

    private static Arbitrary<String> joined(Arbitrary<String> fragments, int maxCount) {
        return fragments.list().ofMaxSize(maxCount).map(parts -> String.join("", parts));
    }

    /** Only parsing may refuse, and only with an {@link ApiException}. */
    private static RichText renderOrNull(String text, EntityHints hints) {
        ParsedText draft;
        try {
            draft = ParsedText.parse("text", text, hints, new TextLimits(2048, 100));
        } catch (ApiException refused) {
            return null;
        }
        return draft.render(USERS, TemplateVariable.MESSAGE_ID, 123);
    }

    private static String take(RichText rich, BitSet taken, int pos, int len) {
        assertThat(taken.get(pos, pos + len).isEmpty()).isTrue();
        taken.set(pos, pos + len);
        return new String(rich.text().codePoints().toArray(), pos, len);
    }
}
