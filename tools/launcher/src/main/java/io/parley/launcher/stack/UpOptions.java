package io.parley.launcher.stack;

import static io.parley.launcher.component.Components.GATEWAY;

import io.parley.launcher.LauncherException;
import io.parley.launcher.component.Components;
import io.parley.launcher.files.Settings;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code up} was asked for. The port is null unless one was named. */
public record UpOptions(@Nullable Integer port, boolean rateLimits) {
    private static final int DEFAULT_PORT = 8080;

    Settings forStoppedStack(Settings remembered) {
        var fixed = Map.of(GATEWAY.name(), port == null ? DEFAULT_PORT : port);
        return new Settings(Ports.assign(portNames(), fixed, remembered.ports(), Ports::isFree), rateLimits);
    }

    /** Running processes hold each other's addresses, so no port may move. */
    Settings forRunningStack(Settings current) {
        boolean otherPort = port != null && port != current.port(GATEWAY.name());
        if (otherPort || (current.rateLimits() && !rateLimits)) {
            throw new LauncherException(
                    "Parley is already running at %s, with other options. Run `./parley down` first."
                            .formatted(current.url(GATEWAY.name())));
        }
        return new Settings(Ports.assign(portNames(), current.ports(), Map.of(), Ports::isFree), current.rateLimits());
    }

    private static List<String> portNames() {
        return Components.ALL.stream()
                .flatMap(component -> component.portNames().stream())
                .toList();
    }
}
