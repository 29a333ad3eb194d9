package io.parley.launcher.stack;

import static io.parley.launcher.component.Components.GATEWAY;

import io.parley.launcher.LauncherException;
import io.parley.launcher.component.Components;
import io.parley.launcher.files.Settings;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code up} was asked for. The port and the number of replicas are null unless they were named. */
public record UpOptions(
        @Nullable Integer port,
        boolean rateLimits,
        @Nullable Integer replicas,
        boolean messagingOnly) {
    private static final int DEFAULT_PORT = 8080;

    Settings forStoppedStack(Settings remembered) {
        var fixed = Map.of(GATEWAY.name(), port == null ? DEFAULT_PORT : port);
        int count = replicas == null ? 1 : replicas;
        return new Settings(
                Ports.assign(portNames(count), fixed, remembered.ports(), Ports::isFree),
                rateLimits,
                count,
                messagingOnly);
    }

    /** Running processes hold each other's addresses, so no port may move. */
    Settings forRunningStack(Settings current) {
        boolean otherPort = port != null && port != current.port(GATEWAY.name());
        boolean otherReplicas = replicas != null && replicas != current.replicas();
        boolean narrower = messagingOnly && !current.messagingOnly();
        if (otherPort || otherReplicas || narrower || (current.rateLimits() && !rateLimits)) {
            throw new LauncherException(
                    "Parley is already running at %s, with other options. Run `./parley down` first."
                            .formatted(current.url(GATEWAY.name())));
        }
        return new Settings(
                Ports.assign(portNames(current.replicas()), current.ports(), Map.of(), Ports::isFree),
                current.rateLimits(),
                current.replicas(),
                current.messagingOnly() && messagingOnly);
    }

    private static List<String> portNames(int replicas) {
        return Components.of(replicas).stream()
                .flatMap(component -> component.portNames().stream())
                .toList();
    }
}
