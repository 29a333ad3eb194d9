package io.parley.posts.reaction;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.json.RequestJson;
import io.parley.api.post.Post;
import io.parley.api.request.Ids;
import io.parley.clients.users.UserLookups;
import io.parley.persistence.SqlTransaction;
import io.parley.posts.PostTransactions;
import io.parley.posts.post.PostRules;
import io.parley.posts.post.PostStore;
import io.parley.posts.view.PostViews;
import io.parley.runtime.CallContext;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.parley.views.PostView;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Stars and reposts. Each acts on the original when it is given a repost, and reads blocks past the cache. */
@Path("/")
public class ReactionResource {
    record RepostRequest(@Nullable Boolean isNsfw) {}

    /** All that one who is parted from the post by a block learns of it. */
    record Undone(
            long id,
            @Nullable Boolean youReposted,
            @Nullable Boolean youStarred) {}

    private interface Reaction {
        Uni<Post> to(SqlTransaction transaction, Caller.User user, Post original);
    }

    private final PostTransactions writes;
    private final UserLookups lookups;
    private final PostViews views;
    private final Limits limits;

    ReactionResource(PostTransactions writes, UserLookups lookups, PostViews views, Limits limits) {
        this.writes = writes;
        this.lookups = lookups;
        this.views = views;
        this.limits = limits;
    }

    /** App.net's clients send no body. */
    @POST
    @Path("posts/{id}/repost")
    public Uni<Envelope<PostView>> repost(@Context CallContext call, @RestPath String id, byte[] body) {
        boolean nsfw = body.length > 0
                && Boolean.TRUE.equals(
                        RequestJson.bind(RequestJson.parse(body, limits.jsonDepth()), RepostRequest.class)
                                .isNsfw());
        return react(call, id, (transaction, user, original) -> Reposts.add(transaction, user, original, nsfw));
    }

    @DELETE
    @Path("posts/{id}/repost")
    public Uni<Envelope<Record>> unrepost(@Context CallContext call, @RestPath String id) {
        return undo(call, id, Reposts::remove, original -> new Undone(original.id(), false, null));
    }

    @POST
    @Path("posts/{id}/star")
    public Uni<Envelope<PostView>> star(@Context CallContext call, @RestPath String id) {
        return react(call, id, Stars::add);
    }

    @DELETE
    @Path("posts/{id}/star")
    public Uni<Envelope<Record>> unstar(@Context CallContext call, @RestPath String id) {
        return undo(call, id, Stars::remove, original -> new Undone(original.id(), null, false));
    }

    private Uni<Envelope<PostView>> react(CallContext call, String id, Reaction reaction) {
        Caller.User user = call.caller().requireUser(Scope.WRITE_POST);
        long postId = Ids.of("post", id);
        return lookups.currentRelationsOf(user.id())
                .chain(relations -> underLock(
                        user, postId, original -> PostRules.requireOpenToReactions(original, relations), reaction))
                .chain(views.askedBy(call)::afterWrite)
                .map(Envelope::ok);
    }

    private Uni<Envelope<Record>> undo(CallContext call, String id, Reaction undoing, Function<Post, Undone> bare) {
        Caller.User user = call.caller().requireUser(Scope.WRITE_POST);
        long postId = Ids.of("post", id);
        PostViews.Viewer viewer = views.askedBy(call);
        return lookups.currentRelationsOf(user.id())
                .chain(relations -> underLock(user, postId, original -> {}, undoing)
                        .<Record>chain(original -> PostRules.isReachable(original, relations)
                                ? viewer.afterWrite(original)
                                : Unis.just(bare.apply(original))))
                .map(Envelope::ok);
    }

    private Uni<Post> underLock(Caller.User user, long postId, Consumer<Post> check, Reaction reaction) {
        return writes.underLock(transaction -> PostStore.actedOn(transaction.sql(), postId)
                .invoke(check)
                .chain(original -> reaction.to(transaction, user, original)));
    }
}
