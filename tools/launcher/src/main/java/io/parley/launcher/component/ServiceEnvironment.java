package io.parley.launcher.component;

import static io.parley.launcher.component.Components.AUTH;
import static io.parley.launcher.component.Components.GATEWAY;
import static io.parley.launcher.component.Components.KAFKA;
import static io.parley.launcher.component.Components.SERVICES;

import io.parley.launcher.files.Secrets;
import io.parley.launcher.files.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The variables that configure a service: the whole contract between it and the launcher. */
record ServiceEnvironment(Settings settings, Secrets secrets) {
    Map<String, String> of(Service service, Map<String, String> launcherEnvironment) {
        var variables = new HashMap<>(launcherEnvironment);
        variables.keySet().removeIf(name -> !name.startsWith("PARLEY_"));
        variables.put("QUARKUS_HTTP_HOST", Settings.HOST);
        variables.put("QUARKUS_HTTP_PORT", String.valueOf(settings.port(service.name())));
        variables.put("QUARKUS_MANAGEMENT_HOST", Settings.HOST);
        variables.put("QUARKUS_MANAGEMENT_PORT", String.valueOf(settings.port(service.managementPortName())));
        variables.putAll(shared());
        service.database().ifPresent(name -> {
            variables.put("PARLEY_DB_URL", Databases.url(settings, name));
            variables.put("PARLEY_DB_USER", name);
            variables.put("PARLEY_DB_PASSWORD", secrets.databasePassword(name));
        });
        if (service.application().equals(AUTH.application())) {
            variables.put("PARLEY_JWT_PRIVATE_KEY", secrets.get(Secrets.Name.JWT_PRIVATE_KEY));
            variables.put("PARLEY_KEYCLOAK_URL", Keycloak.realmUrl(settings));
            variables.put("PARLEY_KEYCLOAK_CLIENT_SECRET", secrets.get(Secrets.Name.KEYCLOAK_CLIENT_SECRET));
            variables.put("PARLEY_LOCAL_TOKENS", "true");
        }
        if (service.equals(GATEWAY) && !settings.rateLimits()) {
            variables.put("PARLEY_RATE_LIMITS_ENABLED", "false");
        }
        return variables;
    }

    private Map<String, String> shared() {
        var variables = new HashMap<String, String>();
        variables.put("KAFKA_BOOTSTRAP_SERVERS", settings.address(KAFKA.name()));
        // The services share the cores, and a second loop that has no core only adds switches between threads.
        int eventLoops = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
        variables.put("QUARKUS_VERTX_EVENT_LOOPS_POOL_SIZE", String.valueOf(eventLoops));
        variables.put("PARLEY_SERVICE_KEY", secrets.get(Secrets.Name.SERVICE_KEY));
        variables.put("PARLEY_JWT_PUBLIC_KEY", secrets.get(Secrets.Name.JWT_PUBLIC_KEY));
        variables.put("PARLEY_PUBLIC_URL", settings.url(GATEWAY.name()));
        for (Service serviceClient : SERVICES) {
            List<String> urls = serviceClient.replicas(settings.replicas()).stream()
                    .map(replica -> settings.url(replica.name()))
                    .toList();
            variables.put("PARLEY_SERVICES_" + serviceClient.name().toUpperCase(Locale.ROOT), String.join(",", urls));
        }
        return variables;
    }
}
