package io.parley.notifications.rule;

import io.parley.api.request.Ids;
import io.parley.errors.ApiException;
import io.parley.notifications.mailbox.MailboxHistory;
import io.parley.runtime.CallContext;
import io.parley.views.MailboxItem;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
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
    private final MailboxHistory history;

    TrackResource(Rules rules, RuleStore store, MailboxHistory history) {
        this.rules = rules;
        this.store = store;
        this.history = history;
    }

    @GET
    public Uni<Envelope<List<TrackView>>> list(@Context CallContext call) {
        return store.list(Rules.ownerOf(call), RuleStore.Kind.TRACK)
                .map(all -> Envelope.ok(all.stream().map(TrackView::of).toList()));
    }

    @POST
    public Uni<Envelope<TrackView>> create(@Context CallContext call, Rules.TrackRequest request) {
        return show(rules.addTrack(call, ApiException.required("body", request)));
    }

    @GET
    @Path("{id}")
    public Uni<Envelope<TrackView>> get(@Context CallContext call, @RestPath String id) {
        return show(store.get(Rules.ownerOf(call), RuleStore.Kind.TRACK, Ids.of("track", id)));
    }

    @DELETE
    @Path("{id}")
    public Uni<Envelope<TrackView>> delete(@Context CallContext call, @RestPath String id) {
        return show(store.delete(Rules.ownerOf(call), RuleStore.Kind.TRACK, Ids.of("track", id)));
    }

    @GET
    @Path("{id}/items")
    public Uni<Envelope<List<Page.Item<MailboxItem>>>> items(@Context CallContext call, @RestPath String id) {
        return history.ofTrack(call, Ids.of("track", id));
    }

    private static Uni<Envelope<TrackView>> show(Uni<StoredRule> track) {
        return track.map(TrackView::of).map(Envelope::ok);
    }
}
