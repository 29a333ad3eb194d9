package io.parley.testing.service;

import io.parley.clients.ServiceName;
import io.parley.testing.CurrentTarget;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a service needs to run under {@code @QuarkusTest}: a PostgreSQL of its own, keys, and stand-ins for its peers. Each
 * service has one subclass, which is a global test resource, so that all its tests share one start.
 */
public abstract class ServiceHarness implements QuarkusTestResourceLifecycleManager {
    static final String SERVICE_KEY = "the-service-key-of-tests";

    private final String service;
    private @Nullable TestPostgres postgres;
    private @Nullable StandInServer standIns;

    protected ServiceHarness(String service) {
        this.service = service;
    }

    /** For calls to services other than {@code auth} and {@code markers}. */
    protected void addAnswers(StandInServer server) {}

    /** For tables that another service's migrations make. */
    protected void prepareDatabase() {}

    @Override
    public final Map<String, String> start() {
        postgres = TestPostgres.start(service);
        standIns = StandInServer.start();
        AuthStandIn.addAnswers(standIns);
        MarkersStandIn.addAnswers(standIns);
        addAnswers(standIns);

        // Chosen ahead, because the service writes its own URL into links.
        int port = Loopback.freePort();
        String url = "http://" + Loopback.address(port);
        CurrentTarget.set(new ServiceTarget(url, postgres));
        prepareDatabase();

        Map<String, String> settings = new HashMap<>();
        settings.put("quarkus.http.test-port", Integer.toString(port));
        settings.put("parley.public-url", url);
        settings.put("parley.service-key", SERVICE_KEY);
        settings.put("parley.jwt.public-key", TokenSigner.publicKey());
        settings.put("parley.db.url", postgres.url(service));
        settings.put("parley.db.user", TestPostgres.USER);
        settings.put("parley.db.password", "unchecked");
        for (ServiceName serviceClient : ServiceName.values()) {
            settings.put("parley.services." + serviceClient.name().toLowerCase(Locale.ROOT), standIns.url());
        }
        return settings;
    }

    @Override
    public final void stop() {
        if (standIns != null) {
            standIns.stop();
        }
        if (postgres != null) {
            postgres.stop();
        }
    }
}
