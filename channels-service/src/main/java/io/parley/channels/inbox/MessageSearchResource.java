package io.parley.channels.inbox;

import io.parley.access.Caller;
import io.parley.access.ChannelTypes;
import io.parley.access.Scope;
import io.parley.api.request.Ids;
import io.parley.channels.channel.Channel;
import io.parley.channels.channel.ReadableChannels;
import io.parley.channels.client.MessagesClient;
import io.parley.errors.ApiException;
import io.parley.http.Replies;
import io.parley.runtime.CallContext;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** Picks the channels of a message search, which may be "my private messages", and leaves the rest to their owner. */
@Path("/channels/messages/search")
public class MessageSearchResource {
    private static final String CHANNEL_IDS = "channel_ids";

    private final Inboxes inboxes;
    private final ReadableChannels channels;
    private final MessagesClient messages;

    MessageSearchResource(Inboxes inboxes, ReadableChannels channels, MessagesClient messages) {
        this.inboxes = inboxes;
        this.channels = channels;
        this.messages = messages;
    }

    @GET
    public Uni<Response> search(@Context CallContext call) {
        if (call.caller().requireToken() instanceof Caller.User user) {
            user.requireUser(Scope.PUBLIC_MESSAGES);
        }
        return channelsNamedBy(call).chain(ids -> messages.search(call, ids)).map(Replies::relay);
    }

    private Uni<List<Long>> channelsNamedBy(CallContext call) {
        return switch (call.query()
                .text(CHANNEL_IDS)
                .orElseThrow(() -> ApiException.invalid(CHANNEL_IDS, "is required"))) {
            case "pm" -> inboxes.idsOfType(call, ChannelTypes.PRIVATE_MESSAGE);
            case "broadcast" -> inboxes.idsOfType(call, ChannelTypes.BROADCAST);
            default ->
                channels.among(
                                call.caller(),
                                call.query().list(CHANNEL_IDS, Ids::parse, "ids, or be 'pm' or 'broadcast'"))
                        .map(found -> found.stream().map(Channel::id).toList());
        };
    }
}
