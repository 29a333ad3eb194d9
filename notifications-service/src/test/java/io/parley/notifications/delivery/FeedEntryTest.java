package io.parley.notifications.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeedEntryTest {

    @Test
    void entriesComeOldestFirstAsPlainText() {
        String feed = """
                <feed xmlns="http://www.w3.org/2005/Atom">
                  <entry><id>b</id><title type="html">a &amp;amp; &lt;i>b&lt;/i></title><updated>2026-02-01T00:00:00Z</updated></entry>
                  <entry><id>a</id><title>1 &lt; 2</title><link href="https://example.com/a"/><updated>2026-01-01T00:00:00Z</updated></entry>
                </feed>""";

        assertThat(FeedEntry.allIn(feed.getBytes(UTF_8)))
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
        assertThat(FeedEntry.allIn(xml.getBytes(UTF_8))).isEmpty();
    }

    @Test
    void aLongTitleGivesWay() {
        assertThat(new FeedEntry("a", "😀".repeat(50), "https://example.com").asPost(List.of("t"), 32))
                .isEqualTo("😀".repeat(8) + "… https://example.com #t");
    }
}
