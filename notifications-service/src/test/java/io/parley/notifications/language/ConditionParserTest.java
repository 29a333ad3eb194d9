package io.parley.notifications.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.errors.ApiException;
import io.parley.text.Entities;
import io.parley.text.Hashtag;
import io.parley.text.Mention;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionParserTest {

    private static final ResolvedNames NAMES = new ResolvedNames(Map.of("ann", 7L), Map.of("tea room", 3L));

    /** User 7's message in channel 3, on a Sunday at 23:30 in its reader's zone. It mentions user 1. */
    private static final RuleEvent MESSAGE = new RuleEvent.Item(
            11,
            Instant.parse("2026-03-01T22:30:00Z"),
            7,
            null,
            3L,
            9,
            "Hot TEA a/b",
            FoldedText.of("Hot TEA a/b"),
            new Entities(
                    List.of(new Mention("me", "1", 0, 3, true)),
                    List.of(new Hashtag("news", 0, 5), new Hashtag("i\u0307zmir", 6, 6)),
                    List.of()),
            false);

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ANY                             ; any                           ; true
            @Ann&tome & #News               ; @7 & tome & #News             ; true
            `#izmir & #İZMİR`               ; `#izmir & #İZMİR`             ; true
            to=@1                           ; to = @1                       ; true
            "hot tea"                       ; "hot tea"                     ; true
            /TEA a\\/b$/                    ; /TEA a\\/b$/                  ; true
            /tea/                           ; /tea/                         ; false
            pool:"Tea Room" & conv:9 & pool ; pool:3 & conv:9 & pool        ; true
            resent | resent:ann             ; resent | resent:7             ; false
            any | any & @8                  ; any | any & @8                ; false
            any | (any & @8)                ; any | (any & @8)              ; true
            not (@8 | login)                ; not(@8 | login)               ; true
            0%                              ; 0%                            ; false
            day=1 & month=3 & date=(2,1)    ; day = 1 & month = 3 & date = (2, 1) ; true
            hour>=23 & minute<31            ; hour >= 23 & minute < 31      ; true
            hour < 23 | minute <> (30, 31)  ; hour < 23 | minute <> (30, 31) ; false
            every 5 minutes                 ; every 5 mins                  ; false
            """)
    void aTestHasOneSpellingAndAMeaning(String sent, String stored, boolean holds) {
        Condition test = ConditionParser.parse("test", sent, NAMES);

        assertThat(test.spelled()).isEqualTo(stored);
        assertThat(ConditionParser.parse("test", stored, ResolvedNames.NONE).spelled())
                .isEqualTo(stored);
        assertThat(test.holds(new MatchContext(MESSAGE, 1, 1, ZoneId.of("Europe/Berlin"))))
                .isEqualTo(holds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ``                 ; 1: expected a term
            any &              ; 6: expected a term
            "😀" any           ; 5: expected &, | or the end
            (any               ; 5: expected &, | or )
            any & @bob         ; 7: there is no such user
            month = 13         ; 9: expected a number from 1 to 12
            hour < (1, 2)      ; 8: expected a number
            every 0 mins       ; 7: expected a number from 1
            /a{300}/ | /b{300}/ ; 12: the patterns are too large together
            any | /(/          ; 7: the pattern has missing closing )
            /((a{99}){99}){99}/ ; 1: the pattern is too large
            """)
    void anErrorGivesItsPosition(String sent, String complaint) {
        assertThatThrownBy(() -> ConditionParser.parse("test", sent, NAMES))
                .hasMessageContaining("position " + complaint);
    }

    @Test
    void aChanceIsRightOverManyRules() {
        Condition test = ConditionParser.parse("test", "30%", NAMES);
        LongPredicate fires = rule -> test.holds(new MatchContext(MESSAGE, 1, rule, ZoneOffset.UTC));

        assertThat(LongStream.range(0, 10_000).filter(fires).count()).isBetween(2_850L, 3_150L);
    }

    @Test
    void aTickFiresEveryNthMinute() {
        Condition test = ConditionParser.parse("test", "every 15 mins", NAMES);

        assertThat(IntStream.range(0, 60)
                        .filter(minute -> test.holds(new MatchContext(
                                new RuleEvent.Notice(
                                        RuleEvent.Notice.Kind.TICK, Instant.ofEpochSecond(60L * minute), 0, 0),
                                1,
                                1,
                                ZoneOffset.UTC))))
                .containsExactly(0, 15, 30, 45);
    }

    @Test
    void anyRunOfTokensIsRefusedOrReadsBackAsItself() {
        List<String> tokens = List.of(
                "any", "&", "|", "(", ")", "not(", "@1", "#a", "\"", "/", "\\", "a", " ", "hour", "=", "5", "%", ",",
                "pool:", "[", "{9}");
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 100_000; round++) {
            String text = random.ints(random.nextInt(7), 0, tokens.size())
                    .mapToObj(tokens::get)
                    .collect(joining());
            String stored;
            try {
                stored = ConditionParser.parse("test", text, NAMES).spelled();
            } catch (ApiException refused) {
                continue;
            }
            assertThat(ConditionParser.parse("test", stored, ResolvedNames.NONE).spelled())
                    .as(text)
                    .isEqualTo(stored);
            accepted++;
        }
        assertThat(accepted).isGreaterThan(1_000);
    }
}
