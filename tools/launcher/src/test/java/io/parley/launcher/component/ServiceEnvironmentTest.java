package io.parley.launcher.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.parley.launcher.files.Secrets;
import io.parley.launcher.files.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServiceEnvironmentTest {
    private static Secrets secrets;

    @BeforeAll
    static void generateSecrets(@TempDir Path folder) throws Exception {
        secrets = Secrets.complete(folder.resolve("secrets"), Components.databaseRoles());
    }

    @Test
    void aServiceLearnsItsPortsItsDatabaseAndItsPeers() {
        assertThat(environment("messages", true, Map.of()))
                .contains(
                        entry("QUARKUS_HTTP_HOST", "127.0.0.1"),
                        entry("QUARKUS_HTTP_PORT", "7001"),
                        entry("QUARKUS_MANAGEMENT_HOST", "127.0.0.1"),
                        entry("QUARKUS_MANAGEMENT_PORT", "7002"),
                        entry("KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:9092"),
                        entry("PARLEY_PUBLIC_URL", "http://127.0.0.1:8080"),
                        entry("PARLEY_SERVICES_MESSAGES", "http://127.0.0.1:7001,http://127.0.0.1:7003"),
                        entry("PARLEY_DB_URL", "postgresql://127.0.0.1:5432/messages"),
                        entry("PARLEY_DB_USER", "messages"),
                        entry("PARLEY_DB_PASSWORD", secrets.databasePassword("messages")))
                .doesNotContainValue(secrets.get(Secrets.Name.JWT_PRIVATE_KEY));
    }

    @Test
    void aSecondReplicaDiffersOnlyInItsPorts() {
        assertThat(environment("messages-2", true, Map.of()))
                .contains(entry("QUARKUS_HTTP_PORT", "7003"), entry("PARLEY_DB_USER", "messages"));
        assertThat(environment("auth-2", true, Map.of())).containsKey("PARLEY_JWT_PRIVATE_KEY");
    }

    @Test
    void authCanSignTokensAndAskKeycloak() {
        assertThat(environment("auth", true, Map.of()))
                .contains(
                        entry("PARLEY_JWT_PRIVATE_KEY", secrets.get(Secrets.Name.JWT_PRIVATE_KEY)),
                        entry("PARLEY_KEYCLOAK_URL", "http://127.0.0.1:8180/realms/parley"),
                        entry("PARLEY_KEYCLOAK_CLIENT_SECRET", secrets.get(Secrets.Name.KEYCLOAK_CLIENT_SECRET)),
                        entry("PARLEY_LOCAL_TOKENS", "true"));
    }

    @Test
    void theGatewayIsToldWhenRateLimitsAreOff() {
        assertThat(environment("gateway", false, Map.of())).containsEntry("PARLEY_RATE_LIMITS_ENABLED", "false");
        assertThat(environment("gateway", true, Map.of()))
                .doesNotContainKeys("PARLEY_RATE_LIMITS_ENABLED", "PARLEY_DB_URL");
    }

    @Test
    void theUsersSettingsPassThroughButCannotRewireTheStack() {
        var shell = Map.of("PARLEY_LIMITS_TEXT", "10", "PARLEY_DB_USER", "other", "QUARKUS_PROFILE", "dev");

        assertThat(environment("markers", true, shell))
                .contains(entry("PARLEY_LIMITS_TEXT", "10"), entry("PARLEY_DB_USER", "markers"))
                .doesNotContainKey("QUARKUS_PROFILE");
    }

    private static Map<String, String> environment(String service, boolean rateLimits, Map<String, String> shell) {
        var ports = new HashMap<>(Map.of("postgres", 5432, "kafka", 9092, "keycloak", 8180, "gateway", 8080));
        ports.putAll(Map.of("messages", 7001, "messages.management", 7002, "messages-2", 7003));
        Components.ALL.forEach(component -> component.portNames().forEach(name -> ports.putIfAbsent(name, 1)));
        return new ServiceEnvironment(new Settings(ports, rateLimits, 2, false), secrets)
                .of((Service) Components.named(service, 2), shell);
    }
}
