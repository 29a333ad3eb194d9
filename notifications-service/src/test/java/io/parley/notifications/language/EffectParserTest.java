package io.parley.notifications.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.json.Json;
import io.parley.errors.ApiException;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EffectParserTest {

    private static final String HOSTILE = "../a b&c=\"d\"\r\nX: <é> %u";

    @Test
    void usersTextStaysTextInAUrlAHeaderAndABody() {
        Effect.Call call = (Effect.Call)
                EffectParser.parse("https://me:pw@example.com/%s?q=%d0%d\r\nheader:X-Text=%s\n{\"text\": \"%s\"}");
        Template body = call.body().orElseThrow();

        assertThat(call.summary()).isEqualTo("https://example.com");
        assertThat(call.target().fill(any -> "../é&", Escaping.URL))
                .isEqualTo("/%2E%2E%2F%C3%A9%26?q=%d0%2E%2E%2F%C3%A9%26");
        assertThat(call.headers().get(0).value().fill(any -> HOSTILE, Escaping.HEADER))
                .isEqualTo("../a b&c%3D%22d%22%0D%0AX: <%C3%A9> %25u");
        assertThat(Json.read(body.fill(any -> HOSTILE, Escaping.ofBody("application/json")), JsonNode.class)
                        .get("text")
                        .asText())
                .isEqualTo(HOSTILE);
        assertThat(body.fill(any -> "<&>", Escaping.ofBody("text/xml"))).contains("&lt;&amp;&gt;");
    }

    @Test
    void eachKindIsRead() {
        assertThat(EffectParser.parse(" Filter\n")).isEqualTo(Effect.Simple.FILTER);
        assertThat(EffectParser.parse("rss:http://example.com/f?a=1\ntags:a, b"))
                .isEqualTo(new Effect.Import(URI.create("http://example.com/f?a=1"), List.of("a", "b")));
        assertThat(EffectParser.parse("mailto:a@example.com\nHello").summary()).isEqualTo("mailto:@example.com");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scala",
                "collect",
                "filter it",
                "ftp://example.com/",
                "atom:file:///etc",
                "http://%u.example.com/",
                "http://example.com:99999/",
                "http://example.com/%zz",
                "http://example.com\nheader:Host=other",
                "http://example.com\nheader:a b",
                "mailto:%u@example.com",
                "mailto:a@example.com, b@example.com"
            })
    void anythingElseIsRefusedWithItsPosition(String action) {
        assertThatThrownBy(() -> EffectParser.parse(action))
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("position");
    }
}
