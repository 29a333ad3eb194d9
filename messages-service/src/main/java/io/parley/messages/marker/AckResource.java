package io.parley.messages.marker;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.marker.MarkerMove;
import io.parley.api.request.Ids;
import io.parley.content.ReadMarkers;
import io.parley.errors.ApiException;
import io.parley.messages.access.ReadAccess;
import io.parley.runtime.CallContext;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channelId}/ack")
public class AckResource {
    public record Ack(@Nullable Long messageId) {}

    private final ReadAccess access;
    private final ReadMarkers markers;
    private final NewestMessage newest;

    AckResource(ReadAccess access, ReadMarkers markers, NewestMessage newest) {
        this.newest = newest;
        this.access = access;
        this.markers = markers;
    }

    @POST
    public Uni<Void> acknowledge(@Context CallContext call, @RestPath String channelId, Ack ack) {
        Caller.User user = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        long channel = Ids.parse(channelId).orElseThrow(() -> ApiException.invalid("channel_id", "must be an id"));
        long messageId = ApiException.required("message_id", ack.messageId());
        return access.requireReader(user, channel)
                .chain(() -> newest.clamp(messageId))
                .chain(id -> markers.move(user.id(), List.of(MarkerMove.inChannel(channel, id))))
                .replaceWithVoid();
    }
}
