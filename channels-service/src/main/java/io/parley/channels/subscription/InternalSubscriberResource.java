package io.parley.channels.subscription;

import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.MessagesApi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Serves {@link ChannelsApi#SUBSCRIBERS}. */
@Path("/internal/subscribers")
public class InternalSubscriberResource {
    private static final int MAX_SUBSCRIBERS = 200_000;

    private final SubscriptionQueries subscriptions;

    InternalSubscriberResource(SubscriptionQueries subscriptions) {
        this.subscriptions = subscriptions;
    }

    @POST
    public Uni<ChannelsApi.Subscribers> get(MessagesApi.ChannelId channel) {
        return subscriptions.of(List.of(channel.id()), MAX_SUBSCRIBERS).map(InternalSubscriberResource::byState);
    }

    private static ChannelsApi.Subscribers byState(List<ChannelSubscription> all) {
        Set<Long> running = new HashSet<>();
        Map<Long, Long> paused = new HashMap<>();
        for (ChannelSubscription subscription : all) {
            if (subscription.resumesAfter() == null) {
                running.add(subscription.userId());
            } else {
                paused.put(subscription.userId(), subscription.resumesAfter());
            }
        }
        return new ChannelsApi.Subscribers(running, paused);
    }
}
