package io.parley.api.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.request.UserRef;
import io.parley.errors.ApiException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestJsonTest {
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

    private static Body read(String json) {
        return RequestJson.bind(RequestJson.parse(json.replace('\'', '"').getBytes(UTF_8)), Body.class);
    }
}
