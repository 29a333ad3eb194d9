package io.parley.views;

import static io.parley.fuzzing.Fuzz.jsonMutationsOf;
import static io.parley.fuzzing.Fuzz.unlessRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.annotations.Annotation;
import io.parley.api.json.Json;
import io.parley.api.json.RequestJson;
import io.parley.api.request.UserRef;
import io.parley.api.user.Profile;
import io.parley.fuzzing.Growth;
import io.parley.markup.EntityHints;
import java.time.Instant;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostileJsonTest {
    record Body(
            String text,
            Long replyTo,
            Boolean open,
            Instant at,
            Profile.AutoSubscribe choice,
            List<UserRef> users,
            EntityHints entities,
            List<Annotation> annotations) {}

    @Property(seed = "1", tries = 4_000)
    void aBodyIsRefusedOrCanBeWrittenAndReadAgain(@ForAll("bodies") String json) {
        unlessRefused(() -> read(json))
                .map(Json::text)
                .ifPresent(written -> assertThat(Json.text(read(written))).isEqualTo(written));
    }

    @Property(seed = "2", tries = 2_000)
    void soAreBytesInNoEncoding(@ForAll byte[] noise) {
        unlessRefused(() -> RequestJson.parse(noise))
                .ifPresent(tree -> assertThat(tree.isContainerNode()).isTrue());
    }

    @Test
    void theDepthIsTheCallersChoiceUpToACeiling() {
        assertThat(RequestJson.parse(nested(3), 3)).hasSize(1);
        assertThatThrownBy(() -> RequestJson.parse(nested(4), 3)).hasMessageContaining("deeper than 3 levels");
        assertThatThrownBy(() -> RequestJson.parse(nested(100_000), Integer.MAX_VALUE))
                .hasMessageContaining("deeper than " + RequestJson.DEEPEST);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,", "{},", "{\"a\":[1]},", "1e999,", "\"\\u00e9\",", "9", " "})
    void parsingTakesLinearTime(String unit) {
        assertThat(Growth.isLinearInRunsOf(unit, 200_000, run -> unlessRefused(() -> read("{\"x\":[" + run + "0]}"))))
                .isTrue();
    }

    @Provide
    Arbitrary<String> bodies() {
        return jsonMutationsOf("""
                {"text": "a", "reply_to": "7", "open": true, "at": "2020-01-02T03:04:05Z", "choice": "nobody", "users": [1, "@bob"]}
                """, """
                {"entities": {"links": [{"pos": 0, "len": 1, "url": "u"}], "mentions": [{"id": 2}], "parse_links": 1},
                 "annotations": [{"type": "a.b", "value": {"n": 1.50, "list": [], "map": {}}}]}
                """);
    }

    private static byte[] nested(int depth) {
        return ("[".repeat(depth) + "]".repeat(depth)).getBytes(UTF_8);
    }

    private static Body read(String json) {
        return RequestJson.bind(RequestJson.parse(json.getBytes(UTF_8)), Body.class);
    }
}
