package io.parley.launcher.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.launcher.component.Component;
import io.parley.launcher.component.Components;
import io.parley.launcher.files.Settings;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UpOptionsTest {
    private static final UpOptions MESSAGING = new UpOptions(null, true, null, true);
    private static final UpOptions PLAIN = new UpOptions(null, true, null, false);
    private static final Settings CUSTOM = new Settings(Map.of("gateway", 9000), false, 2, false);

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
        var running = new Settings(Map.of("gateway", 9000), true, 1, false);

        assertThatThrownBy(() -> new UpOptions(9001, true, null, false).forRunningStack(running))
                .hasMessageContaining("already running at http://127.0.0.1:9000");
        assertThatThrownBy(() -> new UpOptions(9000, false, null, false).forRunningStack(running))
                .hasMessageContaining("with other options");
        assertThatThrownBy(() -> new UpOptions(null, true, 2, false).forRunningStack(running))
                .hasMessageContaining("with other options");
    }

    @Test
    void theMessagingCoreCanRunAloneAndBeWidenedButNotNarrowed() {
        Settings core = MESSAGING.forStoppedStack(CUSTOM);
        Settings whole = PLAIN.forRunningStack(core);

        assertThat(Components.wantedBy(core))
                .map(Component::name)
                .containsExactly(
                        "postgres",
                        "kafka",
                        "keycloak",
                        "gateway",
                        "auth",
                        "channels",
                        "messages",
                        "markers",
                        "streaming",
                        "notifications");
        assertThat(Components.wantedBy(whole)).map(Component::name).contains("posts", "files");
        assertThat(whole.ports()).isEqualTo(core.ports());
        assertThatThrownBy(() -> MESSAGING.forRunningStack(whole)).hasMessageContaining("other options");
    }
}
