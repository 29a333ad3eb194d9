package io.parley.launcher.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.launcher.files.Settings;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UpOptionsTest {
    private static final UpOptions PLAIN = new UpOptions(null, true);
    private static final Settings CUSTOM = new Settings(Map.of("gateway", 9000), false);

    @Test
    void aPlainUpReturnsAStoppedStackToTheDefaults() {
        Settings settings = PLAIN.forStoppedStack(CUSTOM);

        assertThat(settings.port("gateway")).isEqualTo(8080);
        assertThat(settings.rateLimits()).isTrue();
    }

    @Test
    void aPlainUpLeavesARunningStackAsItIs() {
        Settings settings = PLAIN.forRunningStack(CUSTOM);

        assertThat(settings.port("gateway")).isEqualTo(9000);
        assertThat(settings.rateLimits()).isFalse();
    }

    @Test
    void aRunningStackCannotTakeOtherOptions() {
        var running = new Settings(Map.of("gateway", 9000), true);

        assertThatThrownBy(() -> new UpOptions(9001, true).forRunningStack(running))
                .hasMessageContaining("already running at http://127.0.0.1:9000");
        assertThatThrownBy(() -> new UpOptions(9000, false).forRunningStack(running))
                .hasMessageContaining("with other options");
    }
}
