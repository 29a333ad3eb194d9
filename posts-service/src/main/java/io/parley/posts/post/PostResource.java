package io.parley.posts.post;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.marker.MarkerMove;
import io.parley.api.post.Timeline;
import io.parley.api.request.Ids;
import io.parley.api.request.InternalEndpoint;
import io.parley.content.ReadMarkers;
import io.parley.persistence.IdempotencyKey;
import io.parley.posts.PostTransactions;
import io.parley.posts.view.PostViews;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.views.PostView;
import io.parley.views.envelope.Envelope;
import io.parley.views.envelope.WriteVisibility;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/")
public class PostResource {
    private final Publisher publisher;
    private final Reviser reviser;
    private final PostLookups lookups;
    private final PostTransactions writes;
    private final ReadMarkers markers;
    private final PostViews views;

    PostResource(
            Publisher publisher,
            Reviser reviser,
            PostLookups lookups,
            PostTransactions writes,
            ReadMarkers markers,
            PostViews views) {
        this.publisher = publisher;
        this.reviser = reviser;
        this.lookups = lookups;
        this.writes = writes;
        this.markers = markers;
        this.views = views;
    }

    @POST
    @Path("posts")
    public Uni<Envelope<PostView>> create(
            @Context CallContext call,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            PostRequest request) {
        Caller.User author = call.caller().requireUser(Scope.WRITE_POST);
        boolean updateMarker = call.query().flag("update_marker");
        PostViews.Viewer viewer = views.askedBy(call);
        return publisher
                .publish(author, request, IdempotencyKey.of(author, key, request))
                .chain(published -> Unis.both(
                        updateMarker ? markAsRead(author, published) : Unis.just(WriteVisibility.VISIBLE),
                        published.isRepeat()
                                ? viewer.afterWrite(published.post())
                                : viewer.afterCreation(published.post()),
                        Envelope::of));
    }

    @GET
    @Path("posts")
    public Uni<Envelope<List<PostView>>> lookUp(@Context CallContext call) {
        return lookups.many(call.caller().requireToken(), call.query().ids("ids"))
                .chain(views.askedBy(call)::all)
                .map(Envelope::ok);
    }

    @GET
    @Path("posts/{id}")
    public Uni<Envelope<PostView>> get(@Context CallContext call, @RestPath String id) {
        return lookups.one(call.caller(), Ids.of("post", id))
                .chain(views.askedBy(call)::one)
                .map(Envelope::ok);
    }

    @PUT
    @Path("posts/{id}")
    public Uni<Envelope<PostView>> revise(@Context CallContext call, @RestPath String id, PostRequest request) {
        Caller.User author = call.caller().requireUser(Scope.WRITE_POST);
        return reviser.revise(author, Ids.of("post", id), request)
                .chain(views.askedBy(call)::afterWrite)
                .map(Envelope::ok);
    }

    @DELETE
    @Path("posts/{id}")
    public Uni<Envelope<PostView>> delete(@Context CallContext call, @RestPath String id) {
        Caller.User author = call.caller().requireUser(Scope.WRITE_POST);
        long postId = Ids.of("post", id);
        return writes.underLock(transaction -> PostDeleter.removeOwn(transaction, author, postId))
                .chain(views.askedBy(call)::afterWrite)
                .map(Envelope::ok);
    }

    /** All but the current one. */
    @GET
    @Path("posts/{id}/revisions")
    public Uni<Envelope<List<PostView>>> revisions(@Context CallContext call, @RestPath String id) {
        return lookups.revisions(call.caller(), Ids.of("post", id))
                .map(all -> all.stream().skip(1).toList())
                .chain(views.askedBy(call)::all)
                .map(Envelope::ok);
    }

    private Uni<WriteVisibility> markAsRead(Caller.User author, Publisher.Published published) {
        List<MarkerMove> moves = Stream.of(Timeline.PERSONAL, Timeline.UNIFIED)
                .map(timeline ->
                        new MarkerMove(timeline.markerName(), published.post().id(), 0))
                .toList();
        return published.isRepeat()
                ? markers.advanceAuthorMarkerOnRetry(author, moves)
                : markers.advanceAuthorMarker(author.id(), moves);
    }
}
