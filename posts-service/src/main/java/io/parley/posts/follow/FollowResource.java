package io.parley.posts.follow;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.clients.api.AuthApi;
import io.parley.clients.api.PostsApi;
import io.parley.clients.users.UserDirectory;
import io.parley.clients.users.UserLookups;
import io.parley.errors.ApiException;
import io.parley.posts.timeline.UserLists;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.views.UserView;
import io.parley.views.UserViewContext;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class FollowResource {
    private final Follows follows;
    private final UserDirectory directory;
    private final UserLookups lookups;
    private final UserLists lists;

    FollowResource(Follows follows, UserDirectory directory, UserLookups lookups, UserLists lists) {
        this.follows = follows;
        this.directory = directory;
        this.lookups = lookups;
        this.lists = lists;
    }

    @POST
    @Path("users/{user}/follow")
    public Uni<Envelope<UserView>> follow(@Context CallContext call, @RestPath String user) {
        return change(call, user, true);
    }

    @DELETE
    @Path("users/{user}/follow")
    public Uni<Envelope<UserView>> unfollow(@Context CallContext call, @RestPath String user) {
        return change(call, user, false);
    }

    /** Serves {@link PostsApi#FOLLOWED}. */
    @POST
    @Path("internal/followed")
    public Uni<PostsApi.Followed> followed(AuthApi.UserIds users) {
        return lists.followedBy(users.userIds()).map(PostsApi.Followed::new);
    }

    /** The reply's parts are fetched first, so that nothing they depend on can fail a stored follow. */
    private Uni<Envelope<UserView>> change(CallContext call, String target, boolean on) {
        Caller.User user = call.caller().requireUser(Scope.FOLLOW);
        return directory
                .idOf(target, user)
                .chain(targetId -> Unis.both(
                                directory.profiles(List.of(targetId)),
                                lookups.currentRelationsOf(user.id()),
                                UserViewContext::new)
                        .chain(userViews -> change(call, userViews, targetId, on)));
    }

    private Uni<Envelope<UserView>> change(CallContext call, UserViewContext userViews, long targetId, boolean on) {
        Relations user = userViews.viewerRelations();
        Profile target = Optional.ofNullable(userViews.profiles().get(targetId))
                .orElseThrow(() -> ApiException.notFound("user"));
        return lists.followedBy(Set.of(targetId))
                .map(theirs -> user.withFollows(
                        on ? Set.of(targetId) : Set.of(),
                        theirs.getOrDefault(targetId, Set.of()).contains(user.userId()) ? Set.of(targetId) : Set.of()))
                .chain(after -> (on ? follows.start(user, targetId) : follows.end(user.userId(), targetId))
                        .map(outcome -> Envelope.of(outcome, UserView.of(target, after, call.display()))));
    }
}
