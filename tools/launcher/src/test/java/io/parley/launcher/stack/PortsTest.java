package io.parley.launcher.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PortsTest {
    private static final List<String> NAMES = List.of("gateway", "kafka", "auth");
    private static final Map<String, Integer> REMEMBERED = Map.of("gateway", 9000, "kafka", 11_000, "auth", 12_000);

    @Test
    void rememberedPortsAreKeptUnlessFixed() {
        assertThat(Ports.assign(NAMES, Map.of("gateway", 8080), REMEMBERED, port -> true))
                .isEqualTo(Map.of("gateway", 8080, "kafka", 11_000, "auth", 12_000));
    }

    @Test
    void aTakenPortIsReplacedByAFreeOneThatNobodyElseRemembers() {
        var free = List.of(12_000, 13_000);

        assertThat(Ports.assign(NAMES, Map.of("gateway", 8080), REMEMBERED, free::contains))
                .isEqualTo(Map.of("gateway", 8080, "kafka", 13_000, "auth", 12_000));
    }

    @Test
    void aFixedPortDisplacesItsFormerHolder() {
        var ports = Ports.assign(NAMES, Map.of("gateway", 11_000), REMEMBERED, port -> true);

        assertThat(ports).containsEntry("gateway", 11_000);
        assertThat(ports.get("kafka")).isBetween(Ports.LOWEST, Ports.HIGHEST).isNotIn(11_000, 12_000);
    }

    @Test
    void aListenerTakesItsPort() throws Exception {
        try (var listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(Ports.isFree(listener.getLocalPort())).isFalse();
        }
    }
}
