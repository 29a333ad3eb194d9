package io.parley.streaming.user.route;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.json.Json;
import io.parley.api.request.Ids;
import io.parley.service.identity.Call;
import io.parley.streaming.automation.mailbox.History;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;

/** A track's list. With a {@code connection_id} it also subscribes, as any other list does. */
@Path("/tracks/{id}/items")
public class TrackItemsResource {

    private final Subscriber subscriber;
    private final History history;

    TrackItemsResource(Subscriber subscriber, History history) {
        this.subscriber = subscriber;
        this.history = history;
    }

    @GET
    public Uni<JsonNode> items(@Context Call call, @RestPath String id) {
        long trackId = Ids.of("track", id);
        Supplier<Uni<JsonNode>> page =
                () -> history.ofTrack(call, trackId).map(shown -> Json.read(Json.bytes(shown), JsonNode.class));
        return call.query().text("connection_id").isPresent()
                ? subscriber.subscribeToTrack(call, trackId, page)
                : page.get();
    }
}
