package io.parley.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestIdTest {
    @ParameterizedTest
    @ValueSource(strings = {"4bf92f3577b34da6a3ce929d0e0e4736", "123e4567-e89b-12d3-a456-426614174000", "ios_1.4-77"})
    void takesAHarmlessId(String offered) {
        assertThat(RequestId.of(offered)).isEqualTo(offered);
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(
            strings = {
                "short",
                "two words here",
                "a-line-break\n",
                "\"quoted-id\"",
                "<b>bold-id",
                "--an-option",
                "идентификатор"
            })
    void replacesAnyOther(String offered) {
        assertThat(RequestId.of(offered)).matches("[0-9a-f-]{36}").isNotEqualTo(RequestId.of(offered));
    }

    @Test
    void takesAtMost64Characters() {
        assertThat(RequestId.of("a".repeat(64))).hasSize(64);
        assertThat(RequestId.of("a".repeat(65))).hasSize(36);
    }
}
