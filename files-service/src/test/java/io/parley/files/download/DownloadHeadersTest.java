package io.parley.files.download;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DownloadHeadersTest {
    @Test
    void aPlainNameIsAlsoGivenInTheParameterThatCurlReads() {
        assertThat(DownloadHeaders.of("text/plain", "my notes.txt").disposition())
                .isEqualTo("attachment; filename=\"my notes.txt\"; filename*=UTF-8''my%20notes.txt");
    }

    @Test
    void anyOtherNameIsOnlyPercentEncoded() {
        assertThat(DownloadHeaders.of("text/plain", "a\"b").disposition())
                .isEqualTo("attachment; filename*=UTF-8''a%22b");
        assertThat(DownloadHeaders.of("text/plain", "a\\b").disposition())
                .isEqualTo("attachment; filename*=UTF-8''a%5Cb");
        assertThat(DownloadHeaders.of("image/png", "a\r\nb: c").disposition())
                .isEqualTo("inline; filename*=UTF-8''a%0D%0Ab%3A%20c");
    }
}
