package io.parley.streaming.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.api.paging.PageRequest;
import io.parley.api.request.Ids;
import io.parley.api.request.MessageFilter;
import io.parley.api.request.Query;
import io.parley.errors.ApiException;
import io.parley.peers.Peer;
import io.parley.peers.Peers;
import io.parley.service.identity.Call;
import io.parley.streaming.connection.Connection;
import io.parley.streaming.connection.Connections;
import io.parley.text.Unicode;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** A listing of messages with a {@code connection_id}: the page as usual, and what follows it on that stream. */
@Path("/channels/{channelId}/messages")
public class SubscribeResource {
    private static final int MAX_ID_LENGTH = 128;

    private final Connections connections;
    private final Subscriptions subscriptions;
    private final Peer messages;

    SubscribeResource(Connections connections, Subscriptions subscriptions, Peers peers) {
        this.connections = connections;
        this.subscriptions = subscriptions;
        this.messages = peers.get(Peers.Name.MESSAGES);
    }

    @GET
    public Uni<JsonNode> subscribe(@Context Call call, @RestPath String channelId) {
        long channel = Ids.of("channel", channelId);
        Connection connection = connections.ownedBy(
                call.caller().requireUser(), call.query().text("connection_id").orElse(""));
        PageRequest request = PageRequest.of(call.query());
        MessageFilter filter = MessageFilter.of(call.query());
        Subscription subscription = new Subscription(idFor(call.query(), channel, filter), connection, channel, filter);
        // Reserved before the page is read, so that nothing can fall between the two.
        subscriptions.reserve(subscription);
        return page(call, channel)
                .invoke(page -> settle(subscription, request, page.withObjectProperty("meta")))
                .onFailure()
                .invoke(() -> subscriptions.remove(subscription))
                .onCancellation()
                .invoke(() -> subscriptions.remove(subscription));
    }

    private Uni<JsonNode> page(Call call, long channelId) {
        String uri = "/channels/" + channelId + "/messages" + call.query().encoded();
        return messages.send(HttpMethod.GET, uri, Peer.headersOf(call.pass()), Buffer.buffer())
                .map(reply -> reply.as(JsonNode.class));
    }

    /** Only a page that reaches the present can be continued by live events. */
    private void settle(Subscription subscription, PageRequest request, ObjectNode meta) {
        boolean reachesPresent = request.count() >= 0
                && request.before().isEmpty()
                && (request.since().isEmpty() || !meta.path("more").asBoolean());
        if (!reachesPresent) {
            subscriptions.remove(subscription);
            return;
        }
        subscriptions.confirm(subscription);
        subscription.goLiveAfter(
                Math.max(meta.path("max_id").asLong(), request.window().after()));
        meta.put("subscription_id", subscription.id());
    }

    /** Without the client's own id, the same request names the same subscription, so repeating it doubles nothing. */
    private static String idFor(Query query, long channelId, MessageFilter filter) {
        String id = query.text("subscription_id")
                .orElseGet(() -> UUID.nameUUIDFromBytes((channelId + " " + filter).getBytes(UTF_8))
                        .toString());
        if (Unicode.length(id) > MAX_ID_LENGTH) {
            throw ApiException.overLimit("subscription_id", MAX_ID_LENGTH, "characters");
        }
        return id;
    }
}
