package io.parley.auth.oauth;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedirectUrisTest {
    @ParameterizedTest
    @CsvSource({
        "https://app.test/done, https://app.test/done, true",
        "myapp://done, myapp://done, true",
        "https://app.test/cb/*, https://app.test/cb/, true",
        "https://app.test/cb/*, https://app.test/cb/a/b.html?x=1&y=%2F, true",
        "https://app.test/done, https://app.test/done/more, false",
        "https://app.test/done, https://app.test/done#fragment, false",
        "https://app.test/cb/*, https://app.test/cb/../other, false",
        "https://app.test/cb/*, https://app.test/cb/%2e%2e/other, false",
        "https://app.test/cb/*, https://app.test/cb/\\other, false",
        "https://app.test/cb/*, https://app.test/cb/*, false",
        "https://app.test*, https://app.test.other.test/, false",
        "https://*, https://other.test/, false",
        "*, https://other.test/, false"
    })
    void onlyWhatIsClearlyRegisteredMatches(String registered, String uri, boolean allowed) {
        assertThat(RedirectUris.allow(List.of(registered), uri)).isEqualTo(allowed);
    }

    @Property(seed = "3")
    void aMatchStaysOnTheHostAndInTheFolder(
            @ForAll @Chars({'a', '.', '/', '%', '2', 'e', '@', '\\', '?', '#', '\n'}) @StringLength(max = 8)
                    String rest) {
        String uri = "https://app.test/cb/" + rest;
        if (RedirectUris.allow(List.of("https://app.test/cb/*"), uri)) {
            URI target = URI.create(uri.split("\\?", -1)[0]).normalize();

            assertThat(target.getHost()).isEqualTo("app.test");
            assertThat(target.getPath()).startsWith("/cb/").doesNotContain("..");
        }
    }
}
