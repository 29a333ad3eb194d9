package io.parley.search;

import static io.parley.fuzzing.Fuzz.mutationsOf;
import static io.parley.fuzzing.Fuzz.unlessRefused;
import static io.parley.search.Analyzers.QUERIES;
import static io.parley.search.Analyzers.document;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.fuzzing.Growth;
import io.parley.text.Unicode;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostileSearchTest {
    private static final String LEXEME = "'(?:[^'\\\\]|''|\\\\\\\\)++'(?::\\*)?";
    private static final String OPERAND = "[(!]*+L\\)*+";

    @Property(seed = "1", tries = 2_000)
    void aQueryIsRefusedOrIsOnePostgresqlCanRead(@ForAll("queries") String text) {
        List<SearchQuery> queries = unlessRefused(
                        () -> List.of(QUERIES.words(text), QUERIES.wordsAndEntities(text), QUERIES.prefixes(text)))
                .orElse(List.of());

        assertThat(queries).map(SearchQuery::toTsquery).allSatisfy(query -> {
            assertThat(Unicode.isStorable(query)).isTrue();
            assertThat(query.replaceAll(LEXEME, "L")).matches(OPERAND + "(?: (?:&|\\||<->) " + OPERAND + ")*+");
        });
    }

    /** The runs of marks are out of canonical order, some only once they are decomposed or what parts them is dropped. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a",
                "a ",
                "a_",
                "a.",
                "-",
                "- ",
                "中",
                "é",
                "ﷺ",
                "\u0301\u0316",
                "\u0301\uFF9E",
                "\u0F73",
                "\u0E48\u200D\u0E38"
            })
    void indexingTakesLinearTime(String unit) {
        assertThat(Growth.isLinearInRunsOf(
                        unit,
                        32_000,
                        text -> document().text(text).label("kind", text).toTsvector()))
                .isTrue();
    }

    @Provide
    Arbitrary<String> queries() {
        return mutationsOf(
                "+red fox OR -\"grey wolf\" “it's” -café pre* a_b C++", "#news -@Bob OR #中文 @a.com #x·y \\ 😀");
    }
}
