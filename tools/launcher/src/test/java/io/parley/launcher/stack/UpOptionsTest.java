package io.parley.launcher.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.launcher.files.Settings;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UpOptionsTest {
    private static final UpOptions PLAIN = new UpOptions(null, true, null);
    private static final Settings CUSTOM = new Settings(Map.of("gateway", 9000), false, 2);

    @Test
    void aPlainUpReturnsAStoppedStackToTheDefaults() {
        Settings settings = PLAIN.forStoppedStack(CUSTOM);

        assertThat(settings.port("gateway")).isEqualTo(8080);
        assertThat(settings.rateLimits()).isTrue();
        assertThat(settings.replicas()).isEqualTo(1);
    }

    @Test
    void aPlainUpLeavesARunningStackAsItIs() {
        Settings settings = PLAIN.forRunningStack(CUSTOM);

        assertThat(settings.port("gateway")).isEqualTo(9000);
        assertThat(settings.rateLimits()).isFalse();
        assertThat(settings.replicas()).isEqualTo(2);
        assertThat(settings.ports()).containsKey("streaming-2").doesNotContainKeys("streaming-3", "gateway-2");
    }

    @Test
    void aRunningStackCannotTakeOtherOptions() {
        var running = new Settings(Map.of("gateway", 9000), true, 1);

        assertThatThrownBy(() -> new UpOptions(9001, true, null).forRunningStack(running))
                .hasMessageContaining("already running at http://127.0.0.1:9000");
        assertThatThrownBy(() -> new UpOptions(9000, false, null).forRunningStack(running))
                .hasMessageContaining("with other options");
        assertThatThrownBy(() -> new UpOptions(null, true, 2).forRunningStack(running))
                .hasMessageContaining("with other options");
    }
}
