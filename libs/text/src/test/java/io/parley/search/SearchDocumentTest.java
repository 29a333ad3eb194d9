package io.parley.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchDocumentTest {
    @Test
    void leavesAGapBetweenTexts() {
        assertThat(new SearchDocument().text("To be, to").text("be").toTsvector())
                .isEqualTo("'to':1,3 'be':2,5");
    }

    @Test
    void factsAreFoldedQuotedAndUnlikeWords() {
        SearchDocument document = new SearchDocument()
                .labels("tag", List.of("CAFE\u0301", "café", "it's a\\b"))
                .flag("reply", true)
                .flag("photo", false);

        assertThat(document.toTsvector()).isEqualTo("'=tag:café' '=tag:it''s a\\\\b' '?reply'");
    }

    @Test
    void aLongLabelIsFoundByItsDigest() {
        String url = "http://a.com/" + "x".repeat(5000);

        assertThat(new SearchDocument().label("link", url).toTsvector())
                .matches("'~[0-9a-f]{64}'")
                .isEqualTo(SearchQuery.label("link", url).toTsquery())
                .isNotEqualTo(SearchQuery.label("link", url + "y").toTsquery());
    }

    @Test
    void staysWithinTheLimitsOfPostgres() {
        assertThat(new SearchDocument().text("x".repeat(3000)).toTsvector()).isEqualTo("'" + "x".repeat(128) + "':1");
        assertThat(new SearchDocument().text("a ".repeat(16_382) + "b c").toTsvector())
                .endsWith(",255 'b':16383 'c'");

        SearchDocument huge = new SearchDocument();
        IntStream.range(0, 20_000).forEach(i -> huge.text("क".repeat(100) + i));
        assertThat(huge.toTsvector().getBytes(UTF_8)).hasSizeLessThan(1 << 20);
    }
}
