package io.parley.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.util.Arrays;
import java.util.List;

/** An HTTP reply, with the assertions that nearly every test makes. */
public record TestReply(Response response) {
    public int status() {
        return response.statusCode();
    }

    public String header(String name) {
        return response.header(name);
    }

    public String text() {
        return new String(response.asByteArray(), UTF_8);
    }

    public JsonNode json() {
        return JsonNodes.parse(text());
    }

    public TestReply expect(int status) {
        assertThat(status()).as(text()).isEqualTo(status);
        return this;
    }

    /** The {@code meta} of a 200. */
    public JsonNode meta() {
        JsonNode meta = expect(200).json().path("meta");
        assertThat(meta.path("code").asInt()).isEqualTo(200);
        return meta;
    }

    /** The {@code data} of a 200. */
    public JsonNode data() {
        meta();
        return json().path("data");
    }

    public String id() {
        return data().path("id").textValue();
    }

    public List<String> ids() {
        return JsonNodes.each(data(), "id");
    }

    public List<String> texts() {
        return JsonNodes.each(data(), "text");
    }

    /** Asserts the whole error envelope, and that its message mentions each of the words. */
    public void refused(int status, String slug, String... words) {
        JsonNode body = expect(status).json();
        assertThat(body.has("data")).isFalse();
        assertThat(body.at("/meta/code").asInt()).isEqualTo(status);
        assertThat(body.at("/meta/error_slug").asText()).as(text()).isEqualTo(slug);
        assertThat(body.at("/meta/error_id").asText()).isNotEmpty();
        String message = body.at("/meta/error_message").asText();
        assertThat(message).isNotEmpty();
        Arrays.stream(words).forEach(word -> assertThat(message).contains(word));
    }
}
