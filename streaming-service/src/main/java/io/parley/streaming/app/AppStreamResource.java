package io.parley.streaming.app;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import io.parley.api.request.Ids;
import io.parley.errors.ApiException;
import io.parley.runtime.CallContext;
import io.parley.streaming.filter.FilterView;
import io.parley.streaming.filter.StreamFilter;
import io.parley.streaming.filter.StreamFilters;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;

@Path("/streams")
public class AppStreamResource {
    private final AppStreams streams;
    private final StreamFilters filters;
    private final Tickets tickets;

    AppStreamResource(AppStreams streams, StreamFilters filters, Tickets tickets) {
        this.streams = streams;
        this.filters = filters;
        this.tickets = tickets;
    }

    @GET
    public Uni<Envelope<List<AppStreamView>>> list(@Context CallContext call) {
        String app = appOf(call);
        Optional<String> key = call.query().text("key");
        return showAll(
                call,
                streams.list(app)
                        .map(all -> all.stream()
                                .filter(stream -> key.isEmpty() || key.get().equals(stream.key()))
                                .toList()));
    }

    @POST
    public Uni<Envelope<AppStreamView>> create(@Context CallContext call, AppStreamRequest request) {
        return show(call, streams.create(appOf(call), ApiException.required("body", request)));
    }

    @DELETE
    public Uni<Envelope<List<AppStreamView>>> deleteAll(@Context CallContext call) {
        return showAll(call, streams.deleteAll(appOf(call)));
    }

    @GET
    @Path("{id}")
    public Uni<Envelope<AppStreamView>> get(@Context CallContext call, @RestPath String id) {
        return show(call, streams.get(appOf(call), Ids.of("stream", id)));
    }

    @PUT
    @Path("{id}")
    public Uni<Envelope<AppStreamView>> replace(
            @Context CallContext call, @RestPath String id, AppStreamRequest request) {
        return show(call, streams.replace(appOf(call), Ids.of("stream", id), ApiException.required("body", request)));
    }

    @DELETE
    @Path("{id}")
    public Uni<Envelope<AppStreamView>> delete(@Context CallContext call, @RestPath String id) {
        return show(call, streams.delete(appOf(call), Ids.of("stream", id)));
    }

    private static String appOf(CallContext call) {
        return call.caller().requireApp().source().clientId();
    }

    private Uni<Envelope<AppStreamView>> show(CallContext call, Uni<AppStream> stream) {
        return stream.chain(one -> views(call, List.of(one))).map(shown -> Envelope.ok(shown.get(0)));
    }

    private Uni<Envelope<List<AppStreamView>>> showAll(CallContext call, Uni<List<AppStream>> found) {
        return found.chain(all -> views(call, all)).map(Envelope::ok);
    }

    private Uni<List<AppStreamView>> views(CallContext call, List<AppStream> all) {
        Set<StreamFilter> used =
                all.stream().flatMap(stream -> stream.filter().stream()).collect(toSet());
        return filters.viewsOf(call, used)
                .map(shown -> Maps.uniqueIndex(shown, FilterView::id))
                .map(byId ->
                        all.stream().map(stream -> view(call, stream, byId)).toList());
    }

    private AppStreamView view(CallContext call, AppStream stream, Map<Long, FilterView> filtersById) {
        return new AppStreamView(
                stream.id(),
                tickets.endpointFor(new Tickets.Ticket(
                        stream.id(), call.caller().requireApp().tokenId())),
                stream.filter().map(filter -> filtersById.get(filter.id())).orElse(null),
                stream.objectTypes(),
                AppStreamRequest.Transport.LONG_POLL,
                stream.key());
    }
}
