package io.parley.launcher.events;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.launcher.LauncherJson;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalTextTest {
    @ParameterizedTest
    @ValueSource(ints = {0x07, 0x0a, 0x0d, 0x1b, 0x7f, 0x85, 0x9b, 0x2028, 0x2029, 0x202e, 0x2066, 0xe0041})
    void whatCouldSteerATerminalIsEscapedAndStillMeansTheSame(int codePoint) throws IOException {
        String text = "a" + Character.toString(codePoint) + "b";

        assertThat(TerminalText.of(text)).matches("a(\\\\u[0-9a-f]{4})+b");
        assertThat(LauncherJson.read(TerminalText.of(LauncherJson.write(text)), String.class))
                .isEqualTo(text);
    }

    @Test
    void otherTextIsLeftAlone() {
        assertThat(TerminalText.of("{\"text\":\"héllo 世界 😀 $1 \\n\"}")).isEqualTo("{\"text\":\"héllo 世界 😀 $1 \\n\"}");
    }
}
