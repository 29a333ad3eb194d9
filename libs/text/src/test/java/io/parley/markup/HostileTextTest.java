package io.parley.markup;

import static io.parley.fuzzing.Fuzz.mutationsOf;
import static io.parley.fuzzing.Fuzz.unlessRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.fuzzing.Growth;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostileTextTest {
    private static final TextLimits NONE = new TextLimits(Integer.MAX_VALUE, Integer.MAX_VALUE);
    private static final EntityHints EVERYTHING = new EntityHints(null, null, true, true);

    @Property(seed = "1", tries = 3_000)
    void aTextIsRefusedOrItsLinksAreWhereTheySay(@ForAll("texts") String text, @ForAll boolean markdown) {
        unlessRefused(() -> ParsedText.parse("text", text, markdown ? EVERYTHING : null, NONE))
                .map(draft -> draft.render(ParsedTexts.USERS, TemplateVariable.MESSAGE_ID, 7))
                .ifPresent(rich -> assertThat(rich.entities().links())
                        .allSatisfy(link -> assertThat(
                                        new String(rich.text().codePoints().toArray(), link.pos(), link.len()))
                                .isEqualTo(link.text())));
    }

    @Property(seed = "2", tries = 3_000)
    void aUrlIsRefusedOrReadsTheSameAgain(@ForAll("urls") String url) {
        WebAddress.parse(url)
                .ifPresent(address -> assertThat(WebAddress.parse(address.url()).map(WebAddress::host))
                        .contains(address.host()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[",
                "[a](",
                "[a](b \"",
                "[[a]",
                "a.",
                "a.b@",
                "@a.",
                "@a-",
                "@bob ",
                "#",
                "#1·",
                "#中 ",
                "http://",
                "http://[a",
                "a://:",
                "a.co/(",
                "a.co-",
                "\u0301",
                "<\r\n"
            })
    void parsingTakesLinearTime(String unit) {
        assertThat(Growth.isLinearInRunsOf(
                        unit,
                        100_000,
                        text -> ParsedText.parse("text", text, EVERYTHING, NONE).render(ParsedTexts.USERS)))
                .isTrue();
    }

    @Provide
    Arbitrary<String> texts() {
        return mutationsOf(
                "@bob @Alice, see #tea·time# at https://u:p@пример.рф:80/a_(b)?c={message_id}#d. Or App.net/x!",
                "[the \\[guide](https://a.com/(x)/{message_id} \"title\") [a.com], [😀 #b](http://[::1]:8/) a@b.com");
    }

    @Provide
    Arbitrary<String> urls() {
        return mutationsOf("https://user:pw@xn--e1afmkfd.example.com:8443/a?b#c", "HTTP://пример。рф/", "http://[::1]");
    }
}
