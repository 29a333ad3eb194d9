package io.parley.views.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.errors.ApiException;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import org.junit.jupiter.api.Test;

class PublicLinksTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:14:59Z");

    private final String ticket = links(NOW, "old").signed(7, "original").replace("https://a/downloads/", "");

    @Test
    void aLinkWorksForAtLeastOnePeriodAndAtMostTwo() {
        assertThat(links(NOW.plus(PublicLinks.PERIOD), "old").read(ticket).fileId())
                .isEqualTo(7);
        assertThatThrownBy(() -> links(NOW.plus(PublicLinks.PERIOD).plusSeconds(1), "old")
                        .read(ticket))
                .hasMessageContaining("expired");
    }

    @Test
    void itOutlivesAChangeOfKeyOnlyWhileTheOldOneIsAccepted() {
        assertThat(links(NOW, "new", "old").read(ticket).rendition()).isEqualTo("original");
        assertThatThrownBy(() -> links(NOW, "new").read(ticket)).isInstanceOf(ApiException.class);
    }

    @Test
    void noCharacterOfItCanBeChanged() {
        for (int at = 0; at < ticket.length(); at++) {
            String changed =
                    ticket.substring(0, at) + (ticket.charAt(at) == '8' ? '9' : '8') + ticket.substring(at + 1);
            assertThatThrownBy(() -> links(NOW, "old").read(changed)).isInstanceOf(ApiException.class);
        }
    }

    private static PublicLinks links(Instant now, String... keys) {
        return new PublicLinks("https://a/", List.of(keys), InstantSource.fixed(now));
    }
}
