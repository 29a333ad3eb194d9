package io.parley.search;

import static io.parley.search.Analyzers.document;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchDocumentTest {
    private static final String VERSION = "'?2:english' ";

    @Test
    void holdsAStemWhereItDiffersAndTheBlocksOfItsId() {
        assertThat(document().id(1L << 20).text("two invoices").toTsvector())
                .isEqualTo(VERSION + "'@14:64' '@17:8' '@20:1' '@23:0' 'two':1 'invoices':2 '%invoic':2");
    }

    @Test
    void leavesAGapBetweenTexts() {
        assertThat(document().text("To be, to").text("be").toTsvector()).isEqualTo(VERSION + "'to':1,3 'be':2,5");
    }

    @Test
    void factsAreFoldedQuotedAndUnlikeWords() {
        SearchDocument document = document()
                .labels("tag", List.of("CAFE\u0301", "café", "it's a\\b"))
                .flag("reply", true)
                .flag("photo", false);

        assertThat(document.toTsvector()).isEqualTo(VERSION + "'=tag:café' '=tag:it''s a\\\\b' '?reply'");
    }

    @Test
    void aLongLabelIsFoundByItsDigest() {
        String url = "http://a.com/" + "x".repeat(5000);

        assertThat(document().label("link", url).toTsvector())
                .matches(".* '~[0-9a-f]{64}'")
                .isEqualTo(VERSION + SearchQuery.label("link", url).toTsquery())
                .isNotEqualTo(VERSION + SearchQuery.label("link", url + "y").toTsquery());
    }

    @Test
    void staysWithinTheLimitsOfPostgres() {
        assertThat(document().text("x".repeat(3000)).toTsvector()).isEqualTo(VERSION + "'" + "x".repeat(128) + "':1");
        assertThat(document().text("a ".repeat(16_382) + "b c").toTsvector()).endsWith(",255 'b':16383 'c'");

        SearchDocument huge = document();
        IntStream.range(0, 20_000).forEach(i -> huge.text("क".repeat(100) + i));
        assertThat(huge.toTsvector().getBytes(UTF_8)).hasSizeLessThan(1 << 20);
    }
}
