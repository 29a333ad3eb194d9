package io.parley.api.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.request.UserRef;
import io.parley.errors.ApiException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestJsonTest {
    private static final int DEPTH = 64;

    record Body(String text, Long replyTo, Boolean isOpen, Integer count, List<UserRef> users, JsonNode value) {}

    @Test
    void takesEachSpellingThatClientsUse() {
        Body expected = new Body("a", 7L, true, 3, List.of(new UserRef.ById(1), new UserRef.ByName("bob")), null);

        assertThat(
                        read(
                                "{'text': 'a', 'reply_to': 7, 'is_open': true, 'count': 3, 'users': [1, '@Bob'], 'unknown': {}}"))
                .isEqualTo(expected);
        assertThat(read("{'text': 'a', 'reply_to': '7', 'is_open': 1, 'count': '3', 'users': ['1', '@bob']}"))
                .isEqualTo(expected);
        assertThat(read("{'reply_to': '', 'is_open': null}")).isEqualTo(new Body(null, null, null, null, null, null));
    }

    @Test
    void writesIdsAsStringsAndFreeFormValuesAsTheyCame() {
        String json =
                "{'text':'😀','reply_to':'7','is_open':false,'count':3,'users':['1','@bob'],'value':{'a':1.10,'b':12345678901234567890,'c':null}}";

        assertThat(Json.text(read(json))).isEqualTo(json.replace('\'', '"'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'text': 1}                      | 'text' must be a string.
            {'reply_to': 1.5}                | 'reply_to' must be an id.
            {'reply_to': 9223372036854775808} | 'reply_to' must be an id.
            {'is_open': 2}                   | 'is_open' must be true, false, 1 or 0.
            {'count': 'x'}                   | 'count' must be an integer.
            {'count': 99999999999}           | 'count'
            {'users': 'bob'}                 | 'users' must be a list.
            {'users': [{}]}                  | 'users[0]' must be a user id or an @name.
            {'users': [null]}                | 'users[0]' must not hold null
            {'users': ['']}                  | 'users[0]'
            {'text': '\\ud800'}              | 'text'
            {'value': {'a': ['\\u0000']}}    | 'value.a'
            {'value': {'\\u0000': 1}}        | 'value'
            {'value': 1e99999999999}         | JSON
            {'value': 123e2147483647}        | 'value' holds a number that is out of range
            []                               | 'body' must be an object.
            {'text': 'a'} {}                 | not valid JSON
            {'text':                         | not valid JSON at line 1
            ""                               | must be a JSON object
            """)
    void refusesByName(String json, String explanation) {
        assertThatThrownBy(() -> read(json)).isInstanceOf(ApiException.class).hasMessageContaining(explanation);
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> read("[".repeat(100_000)))
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("64");
    }

    @Test
    void refusesANumberThatWouldBeWrittenBackLong() {
        assertThatThrownBy(() -> read("{'value': {'n': " + "1".repeat(996) + "e-1001}}"))
                .isInstanceOf(ApiException.class)
                .hasMessageContainingAll("value.n", "100");
    }

    @Property(seed = "1", tries = 2_000)
    void aNumberIsRefusedOrCanBeReadBack(@ForAll("numbers") String number) {
        Body accepted;
        try {
            accepted = read("{'value': " + number + "}");
        } catch (ApiException refused) {
            return;
        }
        String written = Json.text(accepted);
        String embedded = "[".repeat(DEPTH) + written + "]".repeat(DEPTH);

        assertThat(Json.text(read(written))).isEqualTo(written);
        assertThat(Json.text(Json.read(embedded, JsonNode.class))).isEqualTo(embedded);
    }

    @Provide
    Arbitrary<String> numbers() {
        Arbitrary<String> digits = Arbitraries.of(3, 50, 100, 1_000)
                .flatMap(length ->
                        Arbitraries.strings().numeric().ofMinLength(length - 2).ofMaxLength(length));
        Arbitrary<String> exponents = Arbitraries.oneOf(
                        Arbitraries.integers().between(-1_100, 1_100), Arbitraries.integers())
                .map(power -> "e" + power);
        return Combinators.combine(
                        Arbitraries.of("1", "-9", "0.", "-1."),
                        digits,
                        Arbitraries.oneOf(exponents, Arbitraries.just("")))
                .as((start, rest, exponent) -> start + rest + exponent);
    }

    @Test
    void theCanonicalTextIgnoresTheOrderOfKeys() {
        assertThat(Json.canonicalText(read("{'value': {'b': [{'y': 1, 'x': 2}], 'a': 3}}")))
                .isEqualTo(Json.canonicalText(read("{'value': {'a': 3, 'b': [{'x': 2, 'y': 1}]}}")));
    }

    private static Body read(String json) {
        return RequestJson.bind(RequestJson.parse(json.replace('\'', '"').getBytes(UTF_8), DEPTH), Body.class);
    }
}
