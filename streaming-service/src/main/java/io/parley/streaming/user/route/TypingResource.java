package io.parley.streaming.user.route;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Scope;
import io.parley.api.json.Json;
import io.parley.api.request.Ids;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.MessagesApi;
import io.parley.events.Topic;
import io.parley.messaging.TopicMonitor;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.streaming.user.feed.TypingNotice;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class TypingResource {
    private final Emitter<byte[]> notices;
    private final TopicMonitor topics;
    private final ServiceClient messages;

    /** A notice is worth nothing later, so one that Kafka has no room or no topic for is dropped. */
    TypingResource(
            @Channel("typing") @OnOverflow(OnOverflow.Strategy.DROP) Emitter<byte[]> notices,
            TopicMonitor topics,
            ServiceClients serviceClients) {
        this.notices = notices;
        this.topics = topics;
        this.messages = serviceClients.get(ServiceName.MESSAGES);
    }

    @POST
    @Path("channels/{channelId}/typing")
    public Uni<Void> typing(@Context CallContext call, @RestPath String channelId) {
        Caller.User user = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        MessagesApi.ChannelId id = new MessagesApi.ChannelId(Ids.of("channel", channelId));
        return messages.call(MessagesApi.WRITE_ACCESS, id)
                .chain(channel -> channel.needsMemberships()
                        ? messages.callAs(call.internalToken(), MessagesApi.CHECK_WRITER, id)
                        : checkWriter(channel, user))
                .invoke(at -> send(new TypingNotice(id.id(), at.channelVersion(), at.membershipVersion(), user.id())))
                .replaceWithVoid();
    }

    private static Uni<MessagesApi.AccessVersion> checkWriter(ChannelAccess channel, Caller.User user) {
        channel.requireWritableBy(user);
        return Unis.just(new MessagesApi.AccessVersion(channel.version(), null));
    }

    private void send(TypingNotice notice) {
        if (topics.mayProduceTo(Topic.TYPING.kafkaName())) {
            notices.send(Message.of(Json.bytes(notice)));
        }
    }
}
