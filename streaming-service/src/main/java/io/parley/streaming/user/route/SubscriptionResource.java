package io.parley.streaming.user.route;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.post.Timeline;
import io.parley.api.request.Ids;
import io.parley.api.stream.Subscription.Feed;
import io.parley.clients.ServiceName;
import io.parley.runtime.CallContext;
import io.parley.streaming.user.route.Subscriber.Route;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import org.jboss.resteasy.reactive.RestPath;

/** The gateway sends each GET here when it has a {@code connection_id}. It is answered as usual, and subscribes. */
@Path("/")
public class SubscriptionResource {
    private final Subscriber subscriber;

    SubscriptionResource(Subscriber subscriber) {
        this.subscriber = subscriber;
    }

    @GET
    @Path("channels")
    public Uni<JsonNode> inbox(@Context CallContext call) {
        return subscriber.subscribe(call, new Route(Feed.INBOX, null, ServiceName.CHANNELS, "/channels"));
    }

    @GET
    @Path("channels/{channelId}/messages")
    public Uni<JsonNode> messages(@Context CallContext call, @RestPath String channelId) {
        long id = Ids.of("channel", channelId);
        return subscriber.subscribe(
                call, new Route(Feed.MESSAGES, id, ServiceName.MESSAGES, "/channels/" + id + "/messages"));
    }

    @GET
    @Path("channels/{channelId}/subscribers")
    public Uni<JsonNode> subscribers(@Context CallContext call, @RestPath String channelId) {
        long id = Ids.of("channel", channelId);
        return subscriber.subscribe(
                call, new Route(Feed.SUBSCRIBERS, id, ServiceName.CHANNELS, "/channels/" + id + "/subscribers"));
    }

    @GET
    @Path("tracks/{trackId}/items")
    public Uni<JsonNode> trackItems(@Context CallContext call, @RestPath String trackId) {
        return subscriber.subscribeToTrack(call, Ids.of("track", trackId));
    }

    @GET
    @Path("token")
    public Uni<JsonNode> token(@Context CallContext call) {
        return subscriber.subscribe(call, new Route(Feed.TOKEN, null, ServiceName.AUTH, "/token"));
    }

    @GET
    @Path("posts/stream")
    public Uni<JsonNode> personal(@Context CallContext call) {
        return timeline(call, Timeline.Kind.PERSONAL, "");
    }

    @GET
    @Path("posts/stream/unified")
    public Uni<JsonNode> unified(@Context CallContext call) {
        return timeline(call, Timeline.Kind.UNIFIED, "");
    }

    @GET
    @Path("posts/stream/global")
    public Uni<JsonNode> global(@Context CallContext call) {
        return timeline(call, Timeline.Kind.GLOBAL, "");
    }

    @GET
    @Path("posts/tag/{hashtag}")
    public Uni<JsonNode> tagged(@Context CallContext call, @RestPath String hashtag) {
        return timeline(call, Timeline.Kind.TAG, hashtag);
    }

    @GET
    @Path("posts/{id}/replies")
    public Uni<JsonNode> thread(@Context CallContext call, @RestPath String id) {
        return timeline(call, Timeline.Kind.THREAD, id);
    }

    @GET
    @Path("users/{user}/posts")
    public Uni<JsonNode> written(@Context CallContext call, @RestPath String user) {
        return timeline(call, Timeline.Kind.POSTS, user);
    }

    @GET
    @Path("users/{user}/mentions")
    public Uni<JsonNode> mentions(@Context CallContext call, @RestPath String user) {
        return timeline(call, Timeline.Kind.MENTIONS, user);
    }

    @GET
    @Path("users/{user}/stars")
    public Uni<JsonNode> starred(@Context CallContext call, @RestPath String user) {
        return timeline(call, Timeline.Kind.STARS, user);
    }

    @GET
    @Path("users/{user}/following")
    public Uni<JsonNode> following(@Context CallContext call, @RestPath String user) {
        return timeline(call, Timeline.Kind.FOLLOWING, user);
    }

    @GET
    @Path("users/{user}/followers")
    public Uni<JsonNode> followers(@Context CallContext call, @RestPath String user) {
        return timeline(call, Timeline.Kind.FOLLOWERS, user);
    }

    @DELETE
    @Path("users/me/streams/{connectionId}")
    public Uni<Void> deleteStream(@Context CallContext call, @RestPath String connectionId) {
        return subscriber.delete(call.caller().requireUser(), connectionId);
    }

    @DELETE
    @Path("users/me/streams/{connectionId}/{subscriptionId}")
    public Uni<Void> deleteSubscription(
            @Context CallContext call, @RestPath String connectionId, @RestPath String subscriptionId) {
        return subscriber.unsubscribe(call.caller().requireUser(), connectionId, subscriptionId);
    }

    private Uni<JsonNode> timeline(CallContext call, Timeline.Kind kind, String subject) {
        return subscriber.subscribe(
                call, new Route(Feed.TIMELINE, null, kind, ServiceName.POSTS, kind.pathOf(subject)));
    }
}
