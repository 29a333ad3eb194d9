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

    /** Adds routes, as {@link Routes#add} does. Every one needs a user. */
    record Table(Routes routes) {
        void add(String methodsAndPaths, Function<Request, Uni<Reply>> handler) {
            routes.add(methodsAndPaths, request -> {
                request.userId();
                return handler.apply(request);
            });
        }

        /** For a route that answers with one element. */
        void show(String methodsAndPaths, Function<Request, Uni<ReplyElement>> handler) {
            add(methodsAndPaths, request -> handler.apply(request).map(shown -> EsmeReplies.of(request, shown)));
        }

        /** For a route that answers with nothing. */
        void perform(String methodsAndPaths, Function<Request, Uni<?>> handler) {
            add(methodsAndPaths, request -> handler.apply(request).map(done -> EsmeReplies.of(request)));
        }
    }

    public Routes routes() {
        Routes routes = new Routes(List.of("api2"), List.of("json", "xml"));
        Table table = new Table(routes);
        new SessionRoutes(overHttps).addTo(routes);
        PeopleRoutes.addTo(table);
        MailRoutes.addTo(table);
        PoolRoutes.addTo(table, limits);
        RuleRoutes.addTo(table);
        return routes;
    }
}
