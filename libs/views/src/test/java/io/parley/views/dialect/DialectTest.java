package io.parley.views.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.api.request.Query;
import io.parley.errors.ErrorCode;
import io.parley.views.envelope.ErrorEnvelope;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialectTest {
    @ParameterizedTest
    @CsvSource({
        "api/oauth/access_token, count, true",
        "api/oauth/callback, code, true",
        "api2/user/messages, count, true",
        "api2/pools/1/messages.json, count, true",
        "api2/user/messages, history, false",
        "api2/messages/2, count, false",
        "v1/channels/1/messages, count, false",
        "v2/messages, count, false",
        "api/statuses/home_timeline.json, count, false"
    })
    void onlySignInsAndPollsAreGetsWithASideEffect(String path, String parameter, boolean expected) {
        List<String> segments = List.of(path.split("/", -1));
        Query query = new Query(Map.of(parameter, "1").entrySet());

        assertThat(Dialect.of(segments).orElseThrow().hasSideEffect(segments, query))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PNUT         | /v1/token                | {"meta":{"code":503,"error_slug":"unavailable"
            TWEET_MARKER | /v2/lastread             | {"error":"Too slow."}
            GNU_SOCIAL   | /api/oauth/access_token  | "errors":[{"message":"Too slow.","code":130}]
            GNU_SOCIAL   | /api/statuses/show/2.xml | <hash><error>Too slow.</error>
            ESME         | /api2/session            | <api><error>Too slow.</error></api>
            """)
    void aTimeoutIsA503ThatAsksForNoPassword(Dialect dialect, String path, String shape) {
        ErrorEnvelope timeout = ErrorEnvelope.of(ErrorCode.UNAVAILABLE.exception("Too slow."));

        DialectError error = DialectError.of(dialect, path, null, timeout, Map.of("Retry-After", "1"));

        assertThat(error.status()).isEqualTo(503);
        assertThat(error.headers()).containsOnlyKeys("Retry-After", "Content-Type");
        assertThat(new String(error.body(), UTF_8)).contains(shape);
    }
}
