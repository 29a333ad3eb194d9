package io.parley.compat.gnusocial.atom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.errors.ApiException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostedEntryTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <title>t</title><summary>s</summary><content>a &lt; b</content>                            | a < b
            <title>t</title><summary>s</summary><content> </content>                                   | s
            <content type='html'>&lt;b>a&lt;/b> &amp;amp; b</content>                                  | a & b
            <content type='xhtml'> <div xmlns='http://www.w3.org/1999/xhtml'>a <b>b</b></div> </content> | a b
            <title><![CDATA[<b>]]></title>                                                             | <b>
            """)
    void theTextIsTheFirstThereIsWithoutMarkup(String inside, String text) {
        assertThat(read(entry(inside)).text()).isEqualTo(text);
    }

    @Test
    void blocksAndBreaksEndLines() {
        assertThat(read(entry("<content type='html'>&lt;p>a&lt;/p>&lt;p>b&lt;br>c&lt;/p></content>"))
                        .text())
                .isEqualTo("a\nb\nc");
        assertThat(read(entry("<content type='xhtml'><div><p>a</p><p>b<br/>c</p></div></content>"))
                        .text())
                .isEqualTo("a\nb\nc");
    }

    @Test
    void theRequestsCharsetCountsOnlyIfTheDocumentNamesNone() {
        String entry = entry("<title>ü</title>");

        assertThat(Stream.of(
                        entry.getBytes(ISO_8859_1),
                        entry.getBytes(UTF_16),
                        ("\uFEFF" + entry).getBytes(UTF_8),
                        ("<?xml version='1.0' encoding='UTF-8'?>" + entry).getBytes(UTF_8)))
                .map(bytes -> PostedEntry.read(bytes, Optional.of(ISO_8859_1)).text())
                .containsOnly("ü");
    }

    @Test
    void aDoctypeGreatDepthAndAnUnknownEncodingAreRefused() {
        assertThat(List.of(
                        "<!DOCTYPE entry SYSTEM 'absent.dtd'>" + entry(""),
                        entry("<a>".repeat(100) + "</a>".repeat(100)),
                        "<?xml version='1.0' encoding='no-such'?>" + entry("")))
                .allSatisfy(xml -> assertThatThrownBy(() -> read(xml)).isInstanceOf(ApiException.class));
    }

    private static PostedEntry read(String xml) {
        return PostedEntry.read(xml.getBytes(UTF_8), Optional.empty());
    }

    private static String entry(String inside) {
        return "<entry xmlns='http://www.w3.org/2005/Atom'>" + inside + "</entry>";
    }
}
