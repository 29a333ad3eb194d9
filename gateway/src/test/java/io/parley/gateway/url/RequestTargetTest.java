package io.parley.gateway.url;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.errors.ErrorCode;
import java.net.URLEncoder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequestTargetTest {
    @Test
    void keepsTheTokenAndTheCallbackFromServices() {
        RequestTarget target =
                RequestTarget.ofPath("/").withQuery("access_token=old&ids=1%2C+2&access%5Ftoken=secret&callback=f");

        assertThat(target.accessToken()).contains("secret");
        assertThat(target.callback()).contains("f");
        assertThat(target.query().encoded()).isEqualTo("?ids=1%2C+2");
        assertThat(target.toString()).doesNotContain("secret");
    }

    @Test
    void aSemicolonSeparatesNothing() {
        RequestTarget target = RequestTarget.ofPath("/").withQuery("q=a;access_token=b");

        assertThat(target.accessToken()).isEmpty();
        assertThat(target.query().encoded()).isEqualTo("?q=a%3Baccess_token%3Db");
    }

    @Test
    void readsUnescapedUtf8() {
        String asItArrives = new String("q=café".getBytes(UTF_8), ISO_8859_1);

        assertThat(RequestTarget.ofPath("/").withQuery(asItArrives).query().text("q"))
                .contains("café");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%", "%4", "%zz", "%-1", "%E9", "%C0%AF", "%ED%A0%80"})
    void refusesWhatDoesNotDecode(String escape) {
        assertThatThrownBy(() -> RequestTarget.ofPath("/" + escape))
                .hasFieldOrPropertyWithValue("code", ErrorCode.MALFORMED_REQUEST);
        assertThatThrownBy(() -> RequestTarget.ofPath("/").withQuery("q=" + escape))
                .hasFieldOrPropertyWithValue("code", ErrorCode.MALFORMED_REQUEST);
    }

    @Property(seed = "20130612")
    void aQueryIsPassedOnWithTheSameMeaning(@ForAll String value) {
        String query = "q=" + URLEncoder.encode(value, UTF_8);

        assertThat(RequestTarget.ofPath("/").withQuery(query).query().encoded()).isEqualTo("?" + query);
    }
}
