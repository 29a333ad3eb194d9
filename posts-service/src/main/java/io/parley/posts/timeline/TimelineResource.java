package io.parley.posts.timeline;

import io.parley.access.Scope;
import io.parley.api.post.Timeline;
import io.parley.api.request.Ids;
import io.parley.posts.post.PostLookups;
import io.parley.runtime.CallContext;
import io.parley.text.Unicode;
import io.parley.views.PostView;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class TimelineResource {
    private final Timelines timelines;
    private final PostLookups posts;

    TimelineResource(Timelines timelines, PostLookups posts) {
        this.timelines = timelines;
        this.posts = posts;
    }

    @GET
    @Path("posts/stream")
    public Uni<Envelope<List<Page.Item<PostView>>>> personal(@Context CallContext call) {
        call.caller().requireUser(Scope.STREAM);
        return timelines.posts(call, Timeline.PERSONAL);
    }

    @GET
    @Path("posts/stream/unified")
    public Uni<Envelope<List<Page.Item<PostView>>>> unified(@Context CallContext call) {
        call.caller().requireUser(Scope.STREAM);
        return timelines.posts(call, Timeline.UNIFIED);
    }

    @GET
    @Path("posts/stream/global")
    public Uni<Envelope<List<Page.Item<PostView>>>> global(@Context CallContext call) {
        return timelines.posts(call, Timeline.GLOBAL);
    }

    @GET
    @Path("posts/stream/all")
    public Uni<Envelope<List<Page.Item<PostView>>>> all(@Context CallContext call) {
        return timelines.all(call);
    }

    @GET
    @Path("users/{user}/stream")
    public Uni<Envelope<List<Page.Item<PostView>>>> personalOf(@Context CallContext call, @RestPath String user) {
        return timelines.ownerNamed(user, call.caller()).chain(id -> timelines.personalOf(call, id));
    }

    @GET
    @Path("posts/tag/{hashtag}")
    public Uni<Envelope<List<Page.Item<PostView>>>> tagged(@Context CallContext call, @RestPath String hashtag) {
        return timelines.posts(call, Timeline.ofTag(Unicode.requireStorable("hashtag", hashtag)));
    }

    @GET
    @Path("posts/{id}/replies")
    public Uni<Envelope<List<Page.Item<PostView>>>> thread(@Context CallContext call, @RestPath String id) {
        return posts.one(call.caller().requireToken(), Ids.of("post", id))
                .chain(post -> timelines.posts(call, Timeline.Kind.THREAD.of(post.threadId())));
    }

    @GET
    @Path("posts/search")
    public Uni<Envelope<List<Page.Item<PostView>>>> search(@Context CallContext call) {
        call.caller().requireToken();
        return timelines.search(call);
    }

    @GET
    @Path("users/{user}/posts")
    public Uni<Envelope<List<Page.Item<PostView>>>> written(@Context CallContext call, @RestPath String user) {
        return ofUser(call, user, Timeline.Kind.POSTS);
    }

    @GET
    @Path("users/{user}/mentions")
    public Uni<Envelope<List<Page.Item<PostView>>>> mentions(@Context CallContext call, @RestPath String user) {
        call.caller().requireToken();
        return ofUser(call, user, Timeline.Kind.MENTIONS);
    }

    @GET
    @Path("users/{user}/stars")
    public Uni<Envelope<List<Page.Item<PostView>>>> starred(@Context CallContext call, @RestPath String user) {
        return ofUser(call, user, Timeline.Kind.STARS);
    }

    private Uni<Envelope<List<Page.Item<PostView>>>> ofUser(CallContext call, String user, Timeline.Kind kind) {
        return timelines.ownerNamed(user, call.caller()).chain(id -> timelines.posts(call, kind.of(id)));
    }
}
