package io.parley.streaming.user.route;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.post.Timeline;
import io.parley.api.stream.Subscription;
import io.parley.clients.Peers;
import io.parley.runtime.Call;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import org.jboss.resteasy.reactive.RestPath;

/** As {@link SubscriptionResource}, for the lists of {@code posts-service}. */
@Path("/")
public class TimelineSubscriptionResource {
    private final Subscriber subscriber;

    TimelineSubscriptionResource(Subscriber subscriber) {
        this.subscriber = subscriber;
    }

    @GET
    @Path("posts/stream")
    public Uni<JsonNode> personal(@Context Call call) {
        return subscribe(call, Timeline.Kind.PERSONAL, "");
    }

    @GET
    @Path("posts/stream/unified")
    public Uni<JsonNode> unified(@Context Call call) {
        return subscribe(call, Timeline.Kind.UNIFIED, "");
    }

    @GET
    @Path("posts/stream/global")
    public Uni<JsonNode> global(@Context Call call) {
        return subscribe(call, Timeline.Kind.GLOBAL, "");
    }

    @GET
    @Path("posts/tag/{hashtag}")
    public Uni<JsonNode> tagged(@Context Call call, @RestPath String hashtag) {
        return subscribe(call, Timeline.Kind.TAG, hashtag);
    }

    @GET
    @Path("posts/{id}/replies")
    public Uni<JsonNode> thread(@Context Call call, @RestPath String id) {
        return subscribe(call, Timeline.Kind.THREAD, id);
    }

    @GET
    @Path("users/{user}/posts")
    public Uni<JsonNode> written(@Context Call call, @RestPath String user) {
        return subscribe(call, Timeline.Kind.POSTS, user);
    }

    @GET
    @Path("users/{user}/mentions")
    public Uni<JsonNode> mentions(@Context Call call, @RestPath String user) {
        return subscribe(call, Timeline.Kind.MENTIONS, user);
    }

    @GET
    @Path("users/{user}/stars")
    public Uni<JsonNode> starred(@Context Call call, @RestPath String user) {
        return subscribe(call, Timeline.Kind.STARS, user);
    }

    @GET
    @Path("users/{user}/following")
    public Uni<JsonNode> following(@Context Call call, @RestPath String user) {
        return subscribe(call, Timeline.Kind.FOLLOWING, user);
    }

    @GET
    @Path("users/{user}/followers")
    public Uni<JsonNode> followers(@Context Call call, @RestPath String user) {
        return subscribe(call, Timeline.Kind.FOLLOWERS, user);
    }

    private Uni<JsonNode> subscribe(Call call, Timeline.Kind kind, String subject) {
        return subscriber.subscribe(
                call,
                new Subscriber.Route(Subscription.Feed.TIMELINE, null, kind, Peers.Name.POSTS, kind.pathOf(subject)));
    }
}
