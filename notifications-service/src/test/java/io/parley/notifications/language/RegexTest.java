package io.parley.notifications.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegexTest {

    @Test
    void theShortCutNeverLosesAMatch() {
        List<String> pieces = List.of(
                "a", "b", "K", "s", "ab", "(", ")", "(?i)", "(?:", "*", "?", "+", "{0}", "{2}", "[", "]", "[ab]", "\\",
                "\\b", ".", "|", "^", "{", "}");
        Random random = new Random(1);
        int matched = 0;
        for (int round = 0; round < 30_000; round++) {
            String pattern = random.ints(1 + random.nextInt(6), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(joining());
            Regex regex;
            try {
                regex = Regex.of(pattern);
            } catch (IllegalArgumentException invalid) {
                continue;
            }
            for (int trial = 0; trial < 10; trial++) {
                String text = random.ints(random.nextInt(6), 0, 9)
                        .mapToObj(at -> "abAkKsſ\u212A]".substring(at, at + 1))
                        .collect(joining());
                boolean expected = regex.compiled().matcher(text).find();
                assertThat(regex.isFoundIn(text, FoldedText.of(text)))
                        .as("%s in %s", pattern, text)
                        .isEqualTo(expected);
                matched += expected ? 1 : 0;
            }
        }
        assertThat(matched).isGreaterThan(5_000);
    }

    @ParameterizedTest
    @Timeout(value = 5, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @ValueSource(
            strings = {
                "(?i)\u1C80",
                "(?si:\\x{01c88})",
                "(?i)[\\x{80}-\\x{FFFF}]",
                "(?i)[^a-中]",
                "(?i)[\\\\x{4e00}-\\x{ffff}]",
                "(a{999}){999}"
            })
    void whatWouldHangTheCompilerIsRefused(String pattern) {
        assertThatThrownBy(() -> Regex.of(pattern)).isInstanceOf(IllegalArgumentException.class);
    }

    /** The set of letters that RE2/J cannot fold depends on the JDK's version of Unicode. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void everyOtherLetterCompilesAndMatchesWithoutCase() {
        IntStream.rangeClosed(0x80, Character.MAX_CODE_POINT)
                .filter(c ->
                        (Character.toUpperCase(c) != c || Character.toLowerCase(c) != c) && (c < 0x1C80 || c > 0x1C88))
                .mapToObj(Character::toString)
                .forEach(letter -> assertThat(
                                Regex.of("(?i)[" + letter + "]|" + letter + "a").isFoundIn("\u1C80" + letter, ""))
                        .as(letter)
                        .isTrue());
    }

    @Test
    void aKeywordHasALiteral() {
        assertThat(Regex.of("(?i)\\bOolongs?\\b").literal()).isEqualTo("oolong");
    }

    @Test
    @Timeout(5)
    void whatWouldHangABacktrackerEnds() {
        String text = "a".repeat(2_000) + "!";

        assertThat(Regex.of("^(a+)+$").isFoundIn(text, text)).isFalse();
    }
}
