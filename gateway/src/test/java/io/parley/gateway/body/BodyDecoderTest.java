package io.parley.gateway.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.api.json.Json;
import io.parley.api.request.BodySchema;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.gateway.route.ApiDocument;
import io.vertx.core.buffer.Buffer;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyDecoderTest {
    private static final String JSON = "application/json";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data; boundary=B";
    private static final BodySchema MESSAGE = shapeOf("/channels/pm/messages");
    private static final BodySchema CHANNEL = shapeOf("/channels");

    @Test
    void cleanJsonIsPassedOnWithoutACopy() {
        Buffer json = Buffer.buffer("{\"text\": \"é\"}");

        assertThat(BodyDecoder.decode(json, JSON, MESSAGE, Integer.MAX_VALUE).json())
                .isSameAs(json);
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(
            strings = {FORM, "text/plain;charset=UTF-8", "APPLICATION/JSON; Charset=\"utf8\"", "application/x+json"})
    void jsonIsJsonWhateverItsLabel(String type) {
        assertThat(decode(" {\"text\":\"100% a=b+c\"}", type)).isEqualTo(" {\"text\":\"100% a=b+c\"}");
    }

    @ParameterizedTest
    @ValueSource(strings = {JSON, FORM, MULTIPART, "image/png; charset=unheard-of"})
    void anEmptyBodyMayHaveAnyType(String type) {
        assertThat(decode("", type)).isEmpty();
    }

    @Property(seed = "20130612")
    void everyUnicodeEncodingReadsTheSame(
            @ForAll("texts") String text,
            @ForAll("unicode") Charset charset,
            @ForAll boolean marked,
            @ForAll boolean asForm) {
        String json = Json.text(Map.of("text", text));
        String body = (marked ? "\uFEFF" : "") + (asForm ? "text=" + URLEncoder.encode(text, UTF_8) : json);

        assertThat(decode(body.getBytes(charset), asForm ? FORM : JSON)).isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, café €", "ISO-8859-1, café", "KOI8-R, привет", "Shift_JIS, ソアー"})
    void aDeclaredCharsetIsHonoured(Charset charset, String text) {
        String json = "{\"text\":\"" + text + "\"}";
        String declared = "; charset=" + charset;

        assertThat(decode(json.getBytes(charset), JSON + declared)).isEqualTo(json);
        assertThat(decode("text=" + URLEncoder.encode(text, charset), FORM + declared))
                .isEqualTo(json);
        assertThat(decode((part("text", text) + "--B--").getBytes(charset), MULTIPART + declared))
                .isEqualTo(json);
    }

    @Test
    void aByteOrderMarkOverrulesTheDeclaredCharset() {
        assertThat(decode("\uFEFF[\"é\"]", JSON + "; charset=ISO-8859-1")).isEqualTo("[\"é\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text=a+b%2Bc;d&text2                   | {"text":"a b+c;d","text2":""}
            text=1&text=a,b                        | {"text":"a,b"}
            text=[1]                               | {"text":"[1]"}
            destinations=@a                        | {"destinations":["@a"]}
            destinations=@a,+@b&destinations=3     | {"destinations":["@a","@b","3"]}
            destinations[]=1&destinations%5B%5D=2  | {"destinations":["1","2"]}
            destinations[0]=1&destinations[1]=2    | {"destinations":["1","2"]}
            destinations=["@a",2]                  | {"destinations":["@a",2]}
            other[]=1&other[]=2                    | {"other":["1","2"]}
            annotations[0][value][7]=x             | {"annotations":[{"value":{"7":"x"}}]}
            annotations={"type":"t"}               | {"annotations":[{"type":"t"}]}
            entities={"parse_links":true}          | {"entities":{"parse_links":true}}
            annotations[0][value][latitude]=-48.25&annotations[0][value][longitude]=1&annotations[0][value][altitude]=&annotations[0][value][note]=7&annotations[0][type]=net.app.core.geolocation | {"annotations":[{"value":{"latitude":-48.25,"longitude":1,"altitude":null,"note":"7"},"type":"net.app.core.geolocation"}]}
            annotations[0][type]=net.app.core.geolocation&annotations[0][value][latitude]=48,25 | {"annotations":[{"type":"net.app.core.geolocation","value":{"latitude":"48,25"}}]}
            annotations[0][type]=Net.App.Core.oEmbed&annotations[0][value][version]=1.0&annotations[0][value][width]=640&annotations[0][value][process_template]=0&annotations[0][value][sources][0][url]=u | {"annotations":[{"type":"Net.App.Core.oEmbed","value":{"version":"1.0","width":640,"process_template":false,"sources":[{"url":"u"}]}}]}
            annotations[0][type]=a.b&annotations[0][value][latitude]=1&annotations[0][value][%2Bnet.app.core.file_list][0][file_id]=2 | {"annotations":[{"type":"a.b","value":{"latitude":"1","+net.app.core.file_list":[{"file_id":"2"}]}}]}
            odd]name[=1                            | {"odd]name[":"1"}
            """)
    void aFormTakesTheShapeOfTheSchema(String form, String json) {
        assertThat(decode(form, FORM)).isEqualTo(json);
    }

    @Test
    void listsMayBeNestedOrEmpty() {
        Body body = BodyDecoder.decode(
                Buffer.buffer("writers[user_ids]=1&readers[user_ids][]=\r\n"), FORM, CHANNEL, Integer.MAX_VALUE);

        assertThat(body.json()).hasToString("{\"writers\":{\"user_ids\":[\"1\"]},\"readers\":{\"user_ids\":[]}}");
    }

    @Test
    void aTokenIsTakenOutOfAForm() {
        String parts =
                part("access_token", "secret") + part("text", "a\r\n\r\nb") + part("destinations", "@a") + "--B--\r\n";
        Body body = BodyDecoder.decode(Buffer.buffer(parts), MULTIPART, MESSAGE, Integer.MAX_VALUE);

        assertThat(body.accessToken()).contains("secret");
        assertThat(body.json()).hasToString("{\"text\":\"a\\r\\n\\r\\nb\",\"destinations\":[\"@a\"]}");
    }

    @ParameterizedTest
    @MethodSource
    void rejections(String latin1Body, String type, ErrorCode problem, String explanation) {
        assertThatThrownBy(() -> decode(latin1Body.getBytes(ISO_8859_1), type))
                .hasFieldOrPropertyWithValue("code", problem)
                .hasMessageContaining(explanation);
    }

    static Stream<Arguments> rejections() {
        return Stream.of(
                Arguments.of("[\"é\"]", JSON, ErrorCode.MALFORMED_BODY, "not valid UTF-8"),
                Arguments.of("[\"é\"]", JSON + ";charset=ascii", ErrorCode.MALFORMED_BODY, "not valid US-ASCII"),
                Arguments.of("[\0]\0 ", JSON, ErrorCode.MALFORMED_BODY, "not valid UTF-16LE"),
                Arguments.of("{}", JSON + ";charset=klingon", ErrorCode.UNSUPPORTED_MEDIA_TYPE, "'klingon'"),
                Arguments.of("<text/>", "text/xml", ErrorCode.UNSUPPORTED_MEDIA_TYPE, JSON),
                Arguments.of("hello", FORM, ErrorCode.MALFORMED_BODY, "neither"),
                Arguments.of("text=100%", FORM, ErrorCode.MALFORMED_BODY, "%25"),
                Arguments.of("text=%E9", FORM, ErrorCode.MALFORMED_BODY, "not valid UTF-8"),
                Arguments.of("a=1&a[b]=2", FORM, ErrorCode.INVALID_INPUT, "two shapes"),
                Arguments.of("a[][b]=1", FORM, ErrorCode.INVALID_INPUT, "number its items"),
                Arguments.of("annotations=[", FORM, ErrorCode.INVALID_INPUT, "'annotations'"),
                Arguments.of("a" + "[b]".repeat(9000) + "=1", FORM, ErrorCode.LIMIT_EXCEEDED, "16 levels"),
                Arguments.of(part("text", "a"), MULTIPART, ErrorCode.MALFORMED_BODY, "cut short"),
                Arguments.of(part("text", "é") + "--B--", MULTIPART, ErrorCode.MALFORMED_BODY, "not valid UTF-8"),
                Arguments.of(part("", "a") + "--B--", MULTIPART, ErrorCode.MALFORMED_BODY, "without a name"),
                Arguments.of("a", "multipart/form-data", ErrorCode.MALFORMED_BODY, "no boundary"));
    }

    @Property(seed = "20130612", tries = 3000)
    void anyBodyBecomesUtf8OrIsRefused(@ForAll("jumbles") String latin1Body, @ForAll("types") String type) {
        try {
            assertThat(decode(latin1Body.getBytes(ISO_8859_1), type)).doesNotContain("\uFFFD");
        } catch (ApiException rejection) {
            assertThat(rejection.code().status()).isIn(400, 415);
        }
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("a", " ", "é", "日", "😀", "%", "&", "+", "\"", "\n")
                .list()
                .map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<Charset> unicode() {
        return Arbitraries.of("UTF-8", "UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE")
                .map(Charset::forName);
    }

    @Provide
    Arbitrary<String> jumbles() {
        return Arbitraries.of(
                        "a",
                        "annotations",
                        "[",
                        "]",
                        "[]",
                        "[0]",
                        "{",
                        "=",
                        "&",
                        "%",
                        "%41",
                        "\0",
                        "ÿ",
                        "þ",
                        "\r\n",
                        "--B",
                        "--B--",
                        part("a", "b"),
                        "Content-Type: multipart/mixed; boundary=B\r\n")
                .list()
                .ofMaxSize(12)
                .map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<String> types() {
        return Arbitraries.of(
                JSON,
                FORM,
                MULTIPART,
                "",
                ";",
                "a/b;charset",
                FORM + ";charset=utf-16",
                "multipart/form-data;boundary=\"\\\"\"");
    }

    private static String part(String name, String value) {
        return "--B\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + value + "\r\n";
    }

    private static String decode(String body, String type) {
        return decode(body.getBytes(UTF_8), type);
    }

    private static String decode(byte[] body, String type) {
        return BodyDecoder.decode(Buffer.buffer(body), type, MESSAGE, Integer.MAX_VALUE)
                .json()
                .toString();
    }

    private static BodySchema shapeOf(String template) {
        return new ApiDocument()
                .operations().stream()
                        .filter(operation -> operation.template().equals(template))
                        .flatMap(operation -> operation.body().stream())
                        .findFirst()
                        .orElseThrow();
    }
}
