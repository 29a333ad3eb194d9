package io.parley.markup;

import static io.parley.markup.ParsedTexts.MARKDOWN;
import static io.parley.markup.ParsedTexts.USERS;
import static io.parley.markup.ParsedTexts.echo;
import static io.parley.markup.ParsedTexts.link;
import static io.parley.markup.ParsedTexts.links;
import static io.parley.markup.ParsedTexts.render;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.text.Link;
import io.parley.text.RichText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhishingGuardTest {
    @Test
    void isNeitherCountedNorRepeatedWhenSentBack() {
        RichText first = ParsedText.parse(
                        "text",
                        "I love this website!",
                        links(link(7, 12, "https://alpha.app.net")),
                        new TextLimits(20, 100))
                .render(USERS);

        assertThat(first.text()).isEqualTo("I love this website [alpha.app.net]!");
        assertThat(first.entities().links())
                .containsExactly(new Link("this website", "https://alpha.app.net", 7, 12, 28));
        assertThat(first.html()).endsWith("<a href=\"https://alpha.app.net\">this website</a> [alpha.app.net]!</span>");
        assertThat(ParsedText.parse("text", first.text(), echo(first), new TextLimits(20, 100))
                        .render(USERS))
                .isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [Bank.com](https://bank.COM/login)              | Bank.com
            [https://bank.com/a](http://bank.com/b).        | https://bank.com/a.
            [bank.com](https://evil.com)                    | bank.com [evil.com]
            [bank.com](https://bank.com.evil.com)           | bank.com [bank.com.evil.com]
            [bank.com](https://bank.com@evil.com)           | bank.com [evil.com]
            [bank.com](https://evil.com#@bank.com)          | bank.com [evil.com]
            [bank.com](https://bаnk.com)                    | bank.com [xn--bnk-6cd.com]
            [bаnk.com](https://bаnk.com)                    | bаnk.com [xn--bnk-6cd.com]
            [bank.com/evil.com](https://evil.com)           | bank.com/evil.com [evil.com]
            [evil.com/ is bank.com](https://evil.com)       | evil.com/ is bank.com [evil.com]
            [evil.com/\u2067bank.com](https://evil.com)     | evil.com/\u2067bank.com [evil.com]
            [here](https://evil.com) [bank.com]             | here [evil.com] [bank.com]
            pay[pal.com](https://pal.com)                   | paypal.com [pal.com]
            pay\u200B[pal.com](https://pal.com)             | pay\u200Bpal.com [pal.com]
            [bank.co](https://bank.co).uk                   | bank.co [bank.co].uk
            https://bank.com@evil.com/x                     | https://bank.com@evil.com/x [evil.com]
            https://bаnk.com                                | https://bаnk.com [xn--bnk-6cd.com]
            https://bаnk.com [xn--bnk-6cd.com]              | https://bаnk.com [xn--bnk-6cd.com]
            """)
    void showsWhereALinkLeads(String markdown, String shown) {
        assertThat(render(markdown, MARKDOWN).text()).isEqualTo(shown);
    }

    @Test
    void theUrlLeadsToTheHostThatIsShown() {
        assertThat(render("https://пример.рф/да").entities().links())
                .containsExactly(new Link("https://пример.рф/да", "https://xn--e1afmkfd.xn--p1ai/да", 0, 20, 44));
    }
}
