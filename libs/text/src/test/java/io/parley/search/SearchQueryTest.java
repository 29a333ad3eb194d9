package io.parley.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchQueryTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            Café +tea -milk    ; 'cafe' & 'tea' & (!'milk')
            "a b" -“c d”       ; ('a' <-> 'b') & (!('c' <-> 'd'))
            "never closed      ; 'never' <-> 'closed'
            a b OR c OR -d     ; 'a' & ('b' | 'c' | (!'d'))
            OR a or "OR" b OR  ; 'or' & 'a' & 'or' & 'or' & 'b' & 'or'
            a ?? OR b          ; 'a' & 'b'
            e-mail 编程        ; ('e' <-> 'mail') & ('编' <-> '程')
            a':*&(b #c         ; ('a' <-> 'b') & 'c'
            - "" !&            ; '!'
            ``                 ; '!'
            """)
    void readsTheSyntax(String query, String tsquery) {
        assertThat(SearchQuery.parse("q", query).toTsquery()).isEqualTo(tsquery);
    }

    @Test
    void hashtagsAndMentionsBecomeLabels() {
        assertThat(SearchQuery.parseWithEntities("q", "#Café, -@Bob #123 \"#x\"")
                        .toTsquery())
                .isEqualTo("'=hashtag:café' & (!'=mention:bob') & '123' & 'x'");
    }

    @Test
    void prefixesKnowNoOperators() {
        assertThat(SearchQuery.prefixes("q", "@Jo_d -Ré").toTsquery()).isEqualTo("('jo':* <-> 'd':*) & 're':*");
        assertThat(SearchQuery.prefixes("q", "@").toTsquery()).isEqualTo("'!'");
    }

    @Test
    void partsKeepTheirMeaningWhenCombined() {
        SearchQuery query = SearchQuery.allOf(List.of(
                SearchQuery.parse("q", "a OR b"),
                SearchQuery.parse("q", ""),
                SearchQuery.flag("reply").negate()));

        assertThat(query.toTsquery()).isEqualTo("('a' | 'b') & '!' & (!'?reply')");
    }

    @Test
    void rejectionsNameTheFieldAndTheLimit() {
        assertThatThrownBy(() -> SearchQuery.parse("q", "a".repeat(513)))
                .hasMessage("'q' may hold at most 512 characters.");
        assertThatThrownBy(() -> SearchQuery.prefixes("q", "a ".repeat(33)))
                .hasMessage("'q' may hold at most 32 terms.");
        assertThatThrownBy(() -> SearchQuery.parse("q", "a\0"))
                .hasMessage("'q' must not contain NUL or a lone surrogate.");
    }
}
