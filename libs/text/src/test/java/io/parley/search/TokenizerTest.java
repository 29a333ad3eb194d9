package io.parley.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenizerTest {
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
        assertThat(String.join(" ", Tokenizer.words(text))).isEqualTo(words);
    }
}
