package io.parley.notifications.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeedEntryTest {

    @Test
    void entriesComeOldestFirstAsPlainText() {
        String feed = """
                <feed xmlns="http://www.w3.org/2005/Atom">
                  <entry><id>b</id><title type="html">a &amp;amp; &lt;i>b&lt;/i></title><updated>2026-02-01T00:00:00Z</updated></entry>
                  <entry><id>a</id><title>1 &lt; 2</title><link href="https://example.com/a"/><updated>2026-01-01T00:00:00Z</updated></entry>
                </feed>""";

        assertThat(FeedEntry.allIn(feed.getBytes(UTF_8), null))
                .contains(
                        List.of(new FeedEntry("a", "1 < 2", "https://example.com/a"), new FeedEntry("b", "a & b", "")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<html/>",
                "<!DOCTYPE rss [<!ENTITY e 'x'>]><rss version='2.0'><channel><title>&e;</title></channel></rss>"
            })
    void whatIsNoPlainFeedIsRefused(String xml) {
        assertThat(FeedEntry.allIn(xml.getBytes(UTF_8), null)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <title><![CDATA[It&#8217;s open]]></title>                       | It’s open
            <title>It&amp;#x2019;s open &amp;mdash; now</title>              | It’s open — now
            <title><![CDATA[Q&amp;A: caf&eacute; &#128512; $1]]></title>     | Q&A: café 😀 $1
            <title><![CDATA[<em>Big</em> news &amp; more]]></title>          | Big news & more
            <title>a &lt; b &amp; c</title>                                  | a < b & c
            <title>AT&amp;T</title>                                          | AT&T
            <title><![CDATA[List<String> at ?a=1&copy=2, &notes; x]]></title> | List<String> at ?a=1&copy=2, &notes; x
            <title><![CDATA[Write &amp;lt; for &lt;]]></title>               | Write &lt; for <
            <title/><description>&lt;p>It&amp;#8217;s&lt;br>open</description> | It’s open
            """)
    void anRssTitleLosesItsHtmlAndKeepsItsText(String item, String title) {
        assertThat(titleIn(rss(item).getBytes(UTF_8), null)).isEqualTo(title);
    }

    @Test
    void anEntryThatIsKnownByItsTitleKeepsItsId() {
        byte[] feed = rss("<title><![CDATA[It&#8217;s open]]></title>").getBytes(UTF_8);

        assertThat(FeedEntry.allIn(feed, null).orElseThrow()).map(FeedEntry::id).containsExactly("It&#8217;s open");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <title>a &lt; b &amp; c</title>                                     | a < b & c
            <title type="text">&lt;b>AT&amp;T&lt;/b> &amp;amp;</title>          | <b>AT&T</b> &amp;
            <title type="html"><![CDATA[It&#8217;s <b>open</b>]]></title>       | It’s open
            <title type="html">a &amp;lt; b &amp;amp; c</title>                 | a < b & c
            <title type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml">a &lt; <b>b</b> &amp;amp;</div></title> | a < b &amp;
            """)
    void anAtomTitleIsWhatItsTypeSays(String entry, String title) {
        String feed = "<feed xmlns='http://www.w3.org/2005/Atom'><entry>" + entry + "</entry></feed>";

        assertThat(titleIn(feed.getBytes(UTF_8), null)).isEqualTo(title);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1251 | false |              | application/rss+xml; charset=windows-1251
            windows-1251 | false |              | text/xml;Charset="Windows-1251"
            KOI8-R       | false |              | text/plain; charset=koi8-r
            windows-1251 | false | windows-1251 |
            windows-1251 | false | windows-1251 | text/xml; charset=utf-8
            UTF-8        | false |              | text/xml
            UTF-8        | false |              | text/xml; charset=none
            UTF-8        | true  |              | text/xml; charset=iso-8859-1
            UTF-16LE     | true  | UTF-16       | application/xml
            UTF-16BE     | true  |              | text/xml; charset=utf-8
            """)
    void theCharsetIsNamedByTheMarkTheDeclarationOrTheHeader(
            Charset charset, boolean hasMark, String declared, String contentType) {
        String feed = (hasMark ? "\uFEFF" : "")
                + (declared == null ? "" : "<?xml version='1.0' encoding='" + declared + "'?>")
                + rss("<title>Погода завтра</title>");

        assertThat(titleIn(feed.getBytes(charset), contentType)).isEqualTo("Погода завтра");
    }

    @Test
    void aLongTitleGivesWay() {
        assertThat(new FeedEntry("a", "😀".repeat(50), "https://example.com").asPost(List.of("t"), 32))
                .isEqualTo("😀".repeat(8) + "… https://example.com #t");
    }

    private static String rss(String item) {
        return "<rss version='2.0'><channel><item>" + item + "</item></channel></rss>";
    }

    private static String titleIn(byte[] feed, String contentType) {
        return FeedEntry.allIn(feed, contentType).orElseThrow().get(0).title();
    }
}
