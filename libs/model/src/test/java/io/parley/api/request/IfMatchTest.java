package io.parley.api.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IfMatchTest {
    @ParameterizedTest
    @ValueSource(strings = {"\"3\"", "3", "W/\"3\"", " \"2\" , \"3\" ", "\"03\""})
    void aTagHoldsForItsVersionAlone(String header) {
        IfMatch.parse(header).check(3);

        assertThatThrownBy(() -> IfMatch.parse(header).check(4)).hasMessageContaining("now at 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\"3", "three", "\"3\",", "-1", "99999999999999999999"})
    void anythingElseIsRefusedRatherThanIgnored(String header) {
        assertThatThrownBy(() -> IfMatch.parse(header)).hasMessageContaining("must be an ETag");
    }

    @Test
    void aStarOrNoHeaderAllowsAny() {
        assertThat(List.of(IfMatch.parse(" * "), IfMatch.parse(null))).containsOnly(IfMatch.ANY);
    }
}
