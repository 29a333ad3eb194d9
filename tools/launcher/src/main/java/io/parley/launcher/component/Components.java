package io.parley.launcher.component;

import static java.util.stream.Collectors.joining;

import io.parley.launcher.LauncherException;
import io.parley.launcher.files.Settings;
import java.util.List;
import java.util.stream.Stream;

/** What a stack is made of. */
public final class Components {
    public static final Postgres POSTGRES = new Postgres();
    public static final Kafka KAFKA = new Kafka();
    public static final Keycloak KEYCLOAK = new Keycloak();
    public static final Service GATEWAY = Service.stateless("gateway", "gateway");
    public static final Service AUTH = Service.withDatabase("auth", "auth");
    public static final Service CHANNELS = Service.withDatabase("channels", "channels-service");
    public static final Service MESSAGES = Service.withDatabase("messages", "messages-service");

    private static final Service STREAMING = Service.withDatabase("streaming", "streaming-service");
    private static final Service NOTIFICATIONS =
            new Service("notifications", "notifications-service", STREAMING.database(), 1);
    private static final Service POSTS = Service.withDatabase("posts", "posts-service");
    private static final Service FILES = Service.withDatabase("files", "files-service");

    private static final Service COMPAT = Service.stateless("compat", "compat-service");

    /** A line here gives a service its ports, its database and its address in every other service's environment. */
    static final List<Service> SERVICES = List.of(
            AUTH,
            CHANNELS,
            MESSAGES,
            Service.withDatabase("markers", "markers-service"),
            STREAMING,
            NOTIFICATIONS,
            POSTS,
            FILES,
            COMPAT);

    public static final int MAX_REPLICAS = 4;

    /** Every process that any stack can have. */
    public static final List<Component> ALL = of(MAX_REPLICAS);

    private Components() {}

    /** The processes of a stack with so many replicas of each service behind its one gateway. */
    public static List<Component> of(int replicas) {
        return Stream.<Component>concat(
                        Stream.of(POSTGRES, KAFKA, KEYCLOAK, GATEWAY),
                        SERVICES.stream().flatMap(service -> service.replicas(replicas).stream()))
                .toList();
    }

    /** Those of them that {@code up} starts. The rest have their ports too, so that {@code start} can add them. */
    public static List<Component> wantedBy(Settings settings) {
        return of(settings.replicas()).stream()
                .filter(component -> !(settings.messagingOnly()
                        && component instanceof Service service
                        && Stream.of(POSTS, FILES, COMPAT)
                                .anyMatch(outer -> outer.module().equals(service.module()))))
                .toList();
    }

    public static Component named(String name, int replicas) {
        List<Component> all = of(replicas);
        return all.stream()
                .filter(component -> component.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new LauncherException("There is no process named '%s'. The names are: %s."
                        .formatted(name, all.stream().map(Component::name).collect(joining(", ")))));
    }

    public static List<String> databases() {
        return of(1).stream()
                .filter(Component::hasDatabase)
                .map(component -> component instanceof Service service
                        ? service.database().orElseThrow()
                        : component.name())
                .distinct()
                .toList();
    }

    public static List<String> databaseRoles() {
        return Stream.concat(Stream.of(Databases.SUPERUSER), databases().stream())
                .toList();
    }
}
