package io.parley.notifications.rule;

import io.parley.api.request.Ids;
import io.parley.errors.ApiException;
import io.parley.runtime.Call;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/tracks")
public class TrackResource {

    private final Rules rules;
    private final RuleStore store;

    TrackResource(Rules rules, RuleStore store) {
        this.rules = rules;
        this.store = store;
    }

    @GET
    public Uni<Envelope<List<TrackView>>> list(@Context Call call) {
        return store.list(Rules.ownerOf(call), RuleStore.Kind.TRACK)
                .map(all -> Envelope.ok(all.stream().map(TrackView::of).toList()));
    }

    @POST
    public Uni<Envelope<TrackView>> create(@Context Call call, Rules.TrackRequest request) {
        return show(rules.addTrack(call, ApiException.required("body", request)));
    }

    @GET
    @Path("{id}")
    public Uni<Envelope<TrackView>> get(@Context Call call, @RestPath String id) {
        return show(store.get(Rules.ownerOf(call), RuleStore.Kind.TRACK, Ids.of("track", id)));
    }

    @DELETE
    @Path("{id}")
    public Uni<Envelope<TrackView>> delete(@Context Call call, @RestPath String id) {
        return show(store.delete(Rules.ownerOf(call), RuleStore.Kind.TRACK, Ids.of("track", id)));
    }

    private static Uni<Envelope<TrackView>> show(Uni<StoredRule> track) {
        return track.map(TrackView::of).map(Envelope::ok);
    }
}
