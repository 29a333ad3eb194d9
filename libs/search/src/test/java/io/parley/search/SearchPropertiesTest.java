package io.parley.search;

import static io.parley.fuzzing.Fuzz.unlessRefused;
import static io.parley.search.Analyzers.QUERIES;
import static io.parley.search.Analyzers.document;
import static io.parley.search.Analyzers.wordsOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.text.Unicode;
import java.text.Normalizer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class SearchPropertiesTest {
    private static final String WORD = "'[^'\\\\\\s]++'";
    private static final String FACT = "'[=?~!&](?:[^'\\\\]|''|\\\\\\\\)*+'";

    @Property(seed = "1")
    void aDocumentIsAlwaysAValidLiteral(@ForAll("text") String text, @ForAll("text") String label) {
        String literal = document()
                .text(text)
                .label("kind", label + "\0")
                .label("kind", label)
                .toTsvector();

        assertThat(literal).matches(FACT + "(?: " + WORD + ":[0-9,]++)*+(?: " + FACT + "){2,}");
        assertThat(Unicode.isStorable(literal)).isTrue();
    }

    @Property(seed = "2")
    void aQueryIsAlwaysOperandsBetweenOperators(@ForAll("text") String query) {
        String operand = "[(!]*+(?:" + FACT + "|" + WORD + ")(?::\\*)?\\)*+";

        unlessRefused(() -> QUERIES.wordsAndEntities(query))
                .ifPresent(parsed ->
                        assertThat(parsed.toTsquery()).matches(operand + "(?: (?:&|\\||<->) " + operand + ")*+"));
    }

    @Property(seed = "3")
    void composedAndDecomposedTextHaveTheSameWords(@ForAll("text") String text) {
        assertThat(wordsOf(Normalizer.normalize(text, Normalizer.Form.NFD)))
                .isEqualTo(wordsOf(Normalizer.normalize(text, Normalizer.Form.NFC)));
    }

    @Property(seed = "4")
    void anySubstringOfUnspacedTextIsAPhraseInIt(
            @ForAll @Chars({'中', '文', 'が', 'ー', 'ก', 'ิ', '한'}) @StringLength(9) String text) {
        assertThat(wordsOf(text)).containsSequence(wordsOf(text.substring(3, 6)));
    }

    @Provide
    Arbitrary<String> text() {
        Arbitrary<String> syntax =
                Arbitraries.of(" ", " OR ", "-", "\"", "'", "\\", "#", "@", ":", "(", "a", "é", "中", "😀");
        Arbitrary<String> any = Arbitraries.integers()
                .between(1, 0x1FFFF)
                .map(Character::toString)
                .filter(Unicode::isStorable);
        return Arbitraries.oneOf(syntax, any).list().ofMaxSize(20).map(parts -> String.join("", parts));
    }
}
