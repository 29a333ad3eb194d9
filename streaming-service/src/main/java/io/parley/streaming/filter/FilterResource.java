package io.parley.streaming.filter;

import io.parley.api.request.Ids;
import io.parley.errors.ApiException;
import io.parley.runtime.CallContext;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/filters")
public class FilterResource {
    private final StreamFilters filters;

    FilterResource(StreamFilters filters) {
        this.filters = filters;
    }

    @GET
    public Uni<Envelope<List<FilterView>>> list(@Context CallContext call) {
        return showAll(call, filters.list(FilterOwner.of(call)));
    }

    @POST
    public Uni<Envelope<FilterView>> create(@Context CallContext call, FilterRequest request) {
        return show(call, filters.create(FilterOwner.of(call), ApiException.required("body", request)));
    }

    @DELETE
    public Uni<Envelope<List<FilterView>>> deleteAll(@Context CallContext call) {
        return showAll(call, filters.deleteAll(FilterOwner.of(call)));
    }

    @GET
    @Path("{id}")
    public Uni<Envelope<FilterView>> get(@Context CallContext call, @RestPath String id) {
        return show(call, filters.get(FilterOwner.of(call), Ids.of("filter", id)));
    }

    @PUT
    @Path("{id}")
    public Uni<Envelope<FilterView>> replace(@Context CallContext call, @RestPath String id, FilterRequest request) {
        return show(
                call,
                filters.replace(FilterOwner.of(call), Ids.of("filter", id), ApiException.required("body", request)));
    }

    @DELETE
    @Path("{id}")
    public Uni<Envelope<FilterView>> delete(@Context CallContext call, @RestPath String id) {
        return show(call, filters.delete(FilterOwner.of(call), Ids.of("filter", id)));
    }

    private Uni<Envelope<FilterView>> show(CallContext call, Uni<StreamFilter> filter) {
        return filter.chain(one -> filters.viewsOf(call, List.of(one))).map(shown -> Envelope.ok(shown.get(0)));
    }

    private Uni<Envelope<List<FilterView>>> showAll(CallContext call, Uni<List<StreamFilter>> found) {
        return found.chain(all -> filters.viewsOf(call, all)).map(Envelope::ok);
    }
}
