package io.parley.messages.message;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.marker.Marker;
import io.parley.api.request.Ids;
import io.parley.api.request.MessageFilter;
import io.parley.content.ReadMarkers;
import io.parley.runtime.CallContext;
import io.parley.views.MessageView;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class MessageResource {
    private final MessageHistory history;
    private final MessageDeleter deleter;
    private final ReadMarkers markers;
    private final MessageViews views;

    MessageResource(MessageHistory history, MessageDeleter deleter, ReadMarkers markers, MessageViews views) {
        this.history = history;
        this.deleter = deleter;
        this.markers = markers;
        this.views = views;
    }

    @GET
    @Path("channels/{channelId}/messages")
    public Uni<Envelope<List<Page.Item<MessageView>>>> list(@Context CallContext call, @RestPath String channelId) {
        long channel = Ids.of("channel", channelId);
        return markers.page(call, Marker.nameOfChannel(channel), window -> page(call, channel, window));
    }

    @GET
    @Path("channels/{channelId}/messages/{messageId}")
    public Uni<Envelope<MessageView>> get(
            @Context CallContext call, @RestPath String channelId, @RestPath String messageId) {
        return history.one(call.caller(), Ids.of("channel", channelId), Ids.of("message", messageId))
                .chain(message -> views.of(call, message))
                .map(Envelope::ok);
    }

    @DELETE
    @Path("channels/{channelId}/messages/{messageId}")
    public Uni<Envelope<MessageView>> delete(
            @Context CallContext call, @RestPath String channelId, @RestPath String messageId) {
        Caller.User user = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        return history.one(user, Ids.of("channel", channelId), Ids.of("message", messageId))
                .chain(message -> deleter.erase(user, message))
                .chain(tombstone -> views.afterWrite(call, tombstone))
                .map(Envelope::ok);
    }

    @GET
    @Path("channels/messages")
    public Uni<Envelope<List<MessageView>>> lookUp(@Context CallContext call) {
        return history.readable(call.caller().requireToken(), call.query().ids("ids"))
                .chain(messages -> views.of(call, messages))
                .map(Envelope::ok);
    }

    @GET
    @Path("users/me/messages")
    public Uni<Envelope<List<Page.Item<MessageView>>>> mine(@Context CallContext call) {
        Caller.User user = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        return history.writtenBy(user, PageRequest.of(call.query()).window(), MessageFilter.of(call.query()))
                .chain(page -> views.of(call, page))
                .map(Envelope::paged);
    }

    private Uni<Envelope<List<Page.Item<MessageView>>>> page(CallContext call, long channelId, Window window) {
        return history.inChannel(call.caller(), channelId, window, MessageFilter.of(call.query()))
                .chain(page -> views.of(call, page))
                .map(Envelope::paged);
    }
}
