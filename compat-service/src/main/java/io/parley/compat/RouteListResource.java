package io.parley.compat;

import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;

/** The dialects have no OpenAPI document, so this is what tells a check which routes there are. */
@Path("/internal/routes")
public class RouteListResource {
    private final DialectDispatcher dispatcher;

    RouteListResource(DialectDispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    @GET
    public Uni<List<String>> list() {
        return Unis.just(dispatcher.allRoutes());
    }
}
