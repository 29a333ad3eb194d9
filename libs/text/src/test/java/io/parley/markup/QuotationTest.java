package io.parley.markup;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.text.MentionedUser;
import io.parley.text.RichText;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class QuotationTest {
    private static final Map<String, MentionedUser> USERS =
            Map.of("ann", new MentionedUser(1, "ann"), "bob", new MentionedUser(2, "bob"));

    @Property(seed = "1", tries = 300)
    void aQuotationIsWhatWritingItOutWouldGive(@ForAll("texts") String text) {
        assertThat(Quotation.of(render(text), "ann", 1)).isEqualTo(render(">> @ann: " + text));
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("@bob", "@nobody", "#tea", "😀", "<b>", "https://a.com/x", "\n", "word")
                .list()
                .ofMinSize(1)
                .ofMaxSize(8)
                .map(words -> String.join(" ", words));
    }

    private static RichText render(String text) {
        return ParsedText.parse("text", text, null, new TextLimits(256, 0)).render(USERS);
    }
}
