package io.parley.compat.esme;

import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.runtime.Limits;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Apache ESME's {@code api2}. */
@Singleton
public final class Esme {
    private final boolean overHttps;
    private final Limits limits;

    Esme(@ConfigProperty(name = "parley.public-url") URI publicUrl, Limits limits) {
        this.limits = limits;
        this.overHttps = "https".equals(publicUrl.getScheme());
    }

    /** Adds a route, as {@link Routes#add} does. Every one needs a user. */
    interface Table {
        void add(String methodsAndPaths, Function<Request, Uni<Reply>> handler);
    }

    public Routes routes() {
        Routes routes = new Routes(List.of("api2"), List.of("json", "xml"));
        Table table = (route, handler) -> routes.add(route, request -> {
            request.userId();
            return handler.apply(request);
        });
        new SessionRoutes(overHttps).addTo(routes);
        PeopleRoutes.addTo(table);
        MailRoutes.addTo(table);
        PoolRoutes.addTo(table, limits);
        RuleRoutes.addTo(table);
        return routes;
    }
}
