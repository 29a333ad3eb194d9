package io.parley.auth.relation;

import static io.parley.errors.ApiException.required;
import static java.util.Objects.requireNonNullElse;

import io.parley.api.request.InternalEndpoint;
import io.parley.api.user.Follow;
import io.parley.clients.api.AuthApi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Set;

/** Serves what {@link AuthApi} says of mutes, blocks and follows. */
@Path("/internal")
public class InternalRelationResource {
    private static final AuthApi.Silence BEFORE_ALL = new AuthApi.Silence(0, 0);

    private final RelationStore store;
    private final FollowCopy follows;

    InternalRelationResource(RelationStore store, FollowCopy follows) {
        this.store = store;
        this.follows = follows;
    }

    @POST
    @Path("follows/learn")
    public Uni<InternalEndpoint.Done> learn(Follow follow) {
        return follows.learn(follow).replaceWith(new InternalEndpoint.Done());
    }

    @POST
    @Path("followers")
    public Uni<AuthApi.UserIds> followers(AuthApi.FollowerQuery query) {
        return follows.followersAmong(required("user_ids", query.userIds()), query.targetId())
                .map(AuthApi.UserIds::new);
    }

    @POST
    @Path("relations")
    public Uni<AuthApi.RelationsList> relations(AuthApi.UserIds users) {
        return store.of(required("user_ids", users.userIds()))
                .map(found -> new AuthApi.RelationsList(List.copyOf(found.values())));
    }

    @POST
    @Path("silencers")
    public Uni<AuthApi.Silencers> silencers(AuthApi.SilencerQuery query) {
        return store.silencersOf(required("user_ids", query.userIds()), requireNonNullElse(query.after(), BEFORE_ALL));
    }

    @POST
    @Path("invitees")
    public Uni<AuthApi.UserIds> invitees(AuthApi.Invitation invitation) {
        return store.invitees(invitation.inviterId(), required("user_ids", invitation.userIds()))
                .map(ids -> new AuthApi.UserIds(Set.copyOf(ids)));
    }
}
