package io.parley.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompoundsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            set MAX_AGE, _a_b_c_ and __init__      | max_age a_b_c
            OPS-412 OPS‑7 #case-17                 | ops-412 ops-7 case-17
            a follow-up, isn't it? Yes,no (maybe). | ""
            https://a.com/b?c=1                    | https://a a.com com/b c=1
            v1.2.3 at 10:30                        | v1.2 2.3 10:30
            C++ or C#, 50% of $5 or 5€             | c++ c# 50% $5 5€
            see #412 and `--force`                 | #412 --force
            :) a -> b !=                           | :) -> !=
            用max_age的。中-文                      | max_age
            """)
    void findsThePunctuationThatMatters(String text, String compounds) {
        assertThat(Compounds.in(Analyzers.ENGLISH.analyze(text)).stream()
                        .map(Compounds.Compound::text)
                        .collect(joining(" ")))
                .isEqualTo(compounds);
    }
}
