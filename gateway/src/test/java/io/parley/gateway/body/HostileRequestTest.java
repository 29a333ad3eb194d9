package io.parley.gateway.body;

import static io.parley.fuzzing.Fuzz.mutationsOf;
import static io.parley.fuzzing.Fuzz.unlessRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.json.Json;
import io.parley.api.request.BodySchema;
import io.parley.fuzzing.Growth;
import io.parley.gateway.caller.Credentials;
import io.parley.gateway.route.ApiDocument;
import io.parley.gateway.route.RouteTable;
import io.parley.gateway.url.Field;
import io.parley.gateway.url.RequestTarget;
import io.parley.mime.HeaderValue;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is in a URL, a header or a form is understood or refused, in linear time. */
class HostileRequestTest {
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data; boundary=B";
    private static final String PART = "--B\r\nContent-Disposition: form-data; name=\"text\"\r\n\r\n";
    private static final String PARTS = PART + "hi\r\n--B--\r\n";
    private static final RouteTable ROUTES = new RouteTable(new ApiDocument().operations());
    private static final BodySchema MESSAGE = ROUTES.find(
                    HttpMethod.POST,
                    RequestTarget.ofPath("/channels/pm/messages").segments(),
                    allowed -> {})
            .operation()
            .body()
            .orElseThrow();

    @Property(seed = "1", tries = 2_000)
    void aFormBecomesAJsonObject(@ForAll("forms") String form) {
        decode("a=1&" + form, FORM).ifPresent(HostileRequestTest::assertIsAnObject);
    }

    @Property(seed = "2", tries = 2_000)
    void soDoesAMultipartForm(@ForAll("multiparts") String parts) {
        decode(parts, MULTIPART).filter(body -> !parts.isEmpty()).ifPresent(HostileRequestTest::assertIsAnObject);
    }

    @Property(seed = "3", tries = 2_000)
    void anyContentTypeGivesUtf8(@ForAll("types") String type, @ForAll boolean multipart) {
        decode(multipart ? PARTS : "text=h%C3%A9", asOnTheWire(type))
                .ifPresent(body ->
                        assertThat(Buffer.buffer(body.json().toString())).isEqualTo(body.json()));
    }

    @Property(seed = "4", tries = 2_000)
    void aUrlIsPassedOnAsAValidOne(@ForAll("urls") String url) {
        String[] parts = asOnTheWire(url).split("\\?", 2);
        unlessRefused(() -> {
                    RequestTarget target = RequestTarget.ofPath(parts[0]).withQuery(parts.length > 1 ? parts[1] : null);
                    return ROUTES.find(HttpMethod.GET, target.segments(), allowed -> {})
                                    .path()
                            + target.query().encoded();
                })
                .ifPresent(
                        passedOn -> assertThat(URI.create(passedOn).normalize().toASCIIString())
                                .isEqualTo(passedOn));
    }

    @Property(seed = "5")
    void basicCredentialsBecomeFields(@ForAll("credentials") String header) {
        unlessRefused(() -> Body.NONE.with(Credentials.clientFields(asOnTheWire(header))))
                .filter(body -> body.json().length() > 0)
                .ifPresent(HostileRequestTest::assertIsAnObject);
    }

    @ParameterizedTest
    @ValueSource(strings = {"&", "a=1&", "%41", "[", "a[]=1&", "destinations=1,2&", "annotations=[{}]&", ","})
    void aFormTakesLinearTime(String unit) {
        assertThat(Growth.isLinearInRunsOf(unit, 200_000, run -> decode("destinations=&" + run, FORM)))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r\n--", "-", "\r\n" + PART, "\r\n--Bx"})
    void aMultipartFormTakesLinearTime(String unit) {
        assertThat(Growth.isLinearInRunsOf(unit, 200_000, run -> decode(PART + run + "\r\n--B--", MULTIPART)))
                .isTrue();
    }

    @Test
    void headersAndBoundariesAreTooShortToBeSlow() {
        String quotes = "text/plain; a=" + "\"".repeat(HeaderValue.MAX_LENGTH);

        assertThatThrownBy(() -> BodyDecoder.decode(Buffer.buffer("{}"), quotes, MESSAGE, 9))
                .hasMessageContaining("1024");
        assertThatThrownBy(() -> fieldsOf("--B\r\nContent-Type: " + quotes + "\r\n\r\n\r\n--B--", MULTIPART))
                .hasMessageContaining("1024");
        assertThatThrownBy(() -> fieldsOf(PARTS, MULTIPART + "B".repeat(200))).hasMessageContaining("200");
    }

    @Provide
    Arbitrary<String> forms() {
        return mutationsOf(
                "text=h%C3%A9+there&destinations=@a,2&destinations[]=3&access_token=t",
                "annotations[0][type]=a.b&annotations[0][value][k][]=v&entities[links][0][pos]=1",
                "annotations=[{\"type\":\"t\",\"value\":{\"n\":1.5}}]&entities={\"links\":[]}&annotations[]={}");
    }

    @Provide
    Arbitrary<String> multiparts() {
        return mutationsOf(
                PARTS,
                "preamble\r\n" + PART
                        + "é\r\n--B\r\nContent-Disposition: form-data; name=\"destinations[]\"; filename=a\r\n"
                        + "Content-Type: text/plain; charset=UTF-16LE\r\nContent-Transfer-Encoding: base64\r\n\r\nYQA=\r\n--B--",
                "--B\r\nContent-Disposition: form-data;\r\n name=a\r\nContent-Type: message/rfc822\r\nContent-Length: 4\r\n"
                        + "Content-Transfer-Encoding: quoted-printable\r\n\r\n=41=\r\n\r\n--B--",
                "--B\r\nContent-Disposition: form-data; name=a\r\nContent-Type: multipart/mixed; boundary=C\r\n\r\n--C--\r\n--B--");
    }

    @Provide
    Arbitrary<String> types() {
        return mutationsOf(
                MULTIPART,
                "multipart/form-data; charset=ISO-2022-CN; boundary=\"B\" (comment)",
                FORM + "; charset=\"x-JISAutoDetect\"",
                "application/json;charset=utf-16");
    }

    @Provide
    Arbitrary<String> urls() {
        return mutationsOf(
                "/stream/0/channels/12/messages/?count=-5&q=a+%C3%A9&access_token=t", "/users/%40bob/avatar?");
    }

    @Provide
    Arbitrary<String> credentials() {
        return mutationsOf("Basic YXBwOnNlY3JldA==", "basic JUMzJUE5OiU0MTp4", "Basic Og==");
    }

    /** HTTP hands over each byte as one character. */
    private static String asOnTheWire(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    private static Optional<Body> decode(String body, String type) {
        return unlessRefused(() -> BodyDecoder.decode(Buffer.buffer(body), type, MESSAGE, Integer.MAX_VALUE));
    }

    private static List<Field> fieldsOf(String parts, String type) {
        return BodyDecoder.multipartFields(Buffer.buffer(parts), HeaderValue.parse(type));
    }

    private static void assertIsAnObject(Body body) {
        assertThat(Json.read(body.json().getBytes(), JsonNode.class).isObject()).isTrue();
    }
}
