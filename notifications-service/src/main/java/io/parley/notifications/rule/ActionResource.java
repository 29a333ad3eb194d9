package io.parley.notifications.rule;

import io.parley.access.Caller;
import io.parley.api.request.Ids;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.notifications.delivery.DeliveryStore;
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
import org.jspecify.annotations.Nullable;

@Path("/actions")
public class ActionResource {

    record Switch(@Nullable Boolean enabled) {}

    private final Rules rules;
    private final RuleStore store;
    private final DeliveryStore deliveries;

    ActionResource(Rules rules, RuleStore store, DeliveryStore deliveries) {
        this.rules = rules;
        this.store = store;
        this.deliveries = deliveries;
    }

    @GET
    public Uni<Envelope<List<ActionView>>> list(@Context CallContext call) {
        Caller.User owner = Rules.ownerOf(call);
        return store.list(owner, RuleStore.Kind.ACTION)
                .map(all -> Envelope.ok(
                        all.stream().map(action -> ActionView.of(action, owner)).toList()));
    }

    @POST
    public Uni<Envelope<ActionView>> create(@Context CallContext call, Rules.ActionRequest request) {
        return show(call, rules.addAction(call, ApiException.required("body", request)));
    }

    @GET
    @Path("{id}")
    public Uni<Envelope<ActionView>> get(@Context CallContext call, @RestPath String id) {
        return show(call, find(call, id));
    }

    @PUT
    @Path("{id}")
    public Uni<Envelope<ActionView>> setEnabled(@Context CallContext call, @RestPath String id, Switch request) {
        Caller.User owner = Rules.ownerOf(call);
        boolean enabled = ApiException.required(
                "enabled", ApiException.required("body", request).enabled());
        return show(
                call,
                (enabled ? findAsMaker(call, id) : find(call, id))
                        .chain(action -> store.setEnabled(owner, action.id(), enabled)));
    }

    @DELETE
    @Path("{id}")
    public Uni<Envelope<ActionView>> delete(@Context CallContext call, @RestPath String id) {
        return show(call, store.delete(Rules.ownerOf(call), RuleStore.Kind.ACTION, Ids.of("action", id)));
    }

    @GET
    @Path("{id}/attempts")
    public Uni<Envelope<List<DeliveryStore.Attempt>>> attempts(@Context CallContext call, @RestPath String id) {
        return findAsMaker(call, id)
                .chain(action -> deliveries.attemptsOf(action.id()))
                .map(Envelope::ok);
    }

    /** Another app may have fewer scopes, so it can only stop an action. */
    private Uni<StoredRule> findAsMaker(CallContext call, String id) {
        return find(call, id).invoke(action -> {
            if (!action.isMadeThrough(Rules.ownerOf(call))) {
                throw ErrorCode.FORBIDDEN.exception("Only the app that made this action may do this.");
            }
        });
    }

    private Uni<StoredRule> find(CallContext call, String id) {
        return store.get(Rules.ownerOf(call), RuleStore.Kind.ACTION, Ids.of("action", id));
    }

    private static Uni<Envelope<ActionView>> show(CallContext call, Uni<StoredRule> action) {
        return action.map(one -> Envelope.ok(ActionView.of(one, Rules.ownerOf(call))));
    }
}
