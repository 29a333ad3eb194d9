package io.parley.search;

import static io.parley.search.Analyzers.wordsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TextAnalyzerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Don't @Bob_9, see a.com!    | don t bob 9 see a com
            Café cafe\u0301 CAFÉ        | cafe cafe cafe
            Straße Łódź Ørsted İı       | strasse lodz orsted ii
            ＡＢＣ１ ﬁn Parley™         | abc1 fin parley tm
            Ёлка МОЙ мои                | елка мой мои
            ΟΔΌΣ οδός                   | οδοσ οδοσ
            مُحَمَّد                       | محمد
            हिन्दी काम कम                | हिन्दी काम कम
            我爱Java编程                | 我 爱 java 编 程
            ｶﾞｰデン 한국                | ガ ー デ ン 한 국
            กิน                          | ก ิ น
            ok👍🏽❤️🫠                    | ok 👍 ❤ 🫠
            soft\u00ADly a\u200Bb       | softly a b
            """)
    void foldsAndSplits(String text, String words) {
        assertThat(String.join(" ", wordsOf(text))).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({
        "english, invoices, Invoice",
        "German, Häuser, Haus",
        "french, déployée, déployer",
        "russian, книгами, книга"
    })
    void formsOfAWordShareAStem(String language, String one, String other) {
        assertThat(stemOf(SearchLanguage.named(language), one))
                .isEqualTo(stemOf(SearchLanguage.named(language), other));
        assertThat(stemOf(SearchLanguage.NONE, one)).isNotEqualTo(stemOf(SearchLanguage.NONE, other));
    }

    @ParameterizedTest
    @EnumSource
    void everyLanguageHasAStemmer(SearchLanguage language) {
        assertThat(stemOf(language, "中")).isEqualTo("中");
    }

    @Test
    void anUnknownLanguageNamesTheSettingAndTheChoices() {
        assertThatThrownBy(() -> SearchLanguage.named("en"))
                .hasMessageContainingAll("PARLEY_SEARCH_LANGUAGE", "'en'", "english");
    }

    private static String stemOf(SearchLanguage language, String word) {
        return new TextAnalyzer(language).analyze(word).words().get(0).stem();
    }
}
