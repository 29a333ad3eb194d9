package io.parley.channels.subscription;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.request.Ids;
import io.parley.channels.channel.Channel;
import io.parley.channels.channel.ReadableChannels;
import io.parley.channels.view.ChannelView;
import io.parley.channels.view.ChannelViews;
import io.parley.runtime.CallContext;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.function.BiFunction;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class PreferenceResource {
    private final ChannelPreferences preferences;
    private final SubscriptionQueries queries;
    private final ReadableChannels channels;
    private final ChannelViews views;

    PreferenceResource(
            ChannelPreferences preferences,
            SubscriptionQueries queries,
            ReadableChannels channels,
            ChannelViews views) {
        this.preferences = preferences;
        this.queries = queries;
        this.channels = channels;
        this.views = views;
    }

    @POST
    @Path("channels/{id}/subscribe")
    public Uni<Envelope<ChannelView>> subscribe(@Context CallContext call, @RestPath String id) {
        return change(call, id, preferences::subscribe);
    }

    @DELETE
    @Path("channels/{id}/subscribe")
    public Uni<Envelope<ChannelView>> unsubscribe(@Context CallContext call, @RestPath String id) {
        return change(call, id, (user, channel) -> preferences.unsubscribe(call, user, channel));
    }

    @POST
    @Path("channels/{id}/mute")
    public Uni<Envelope<ChannelView>> mute(@Context CallContext call, @RestPath String id) {
        return change(call, id, preferences::mute);
    }

    @DELETE
    @Path("channels/{id}/mute")
    public Uni<Envelope<ChannelView>> unmute(@Context CallContext call, @RestPath String id) {
        return change(call, id, (user, channel) -> preferences.unmute(call, user, channel));
    }

    @GET
    @Path("users/me/channels/muted")
    public Uni<Envelope<List<ChannelView>>> muted(@Context CallContext call) {
        Caller.User user = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        return queries.mutedBy(user.id())
                .chain(ids -> channels.among(user, ids))
                .chain(views.asAskedBy(call)::all)
                .map(Envelope::ok);
    }

    private Uni<Envelope<ChannelView>> change(
            CallContext call, String id, BiFunction<Caller.User, Long, Uni<Channel>> write) {
        Caller.User user = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        ChannelViews.Viewer viewer = views.asAskedBy(call);
        return write.apply(user, Ids.of("channel", id))
                .chain(viewer::afterWrite)
                .map(Envelope::ok);
    }
}
