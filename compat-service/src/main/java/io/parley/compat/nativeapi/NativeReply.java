package io.parley.compat.nativeapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.parley.api.json.Json;
import io.parley.clients.ServiceClient;
import io.parley.views.MessageView;
import io.parley.views.PostView;
import io.parley.views.UserView;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import java.util.List;

/** A reply of the native API. */
public record NativeReply(Envelope.Meta meta, JsonNode data) {
    static NativeReply of(ServiceClient.Reply reply) {
        return reply.status() == 204
                ? new NativeReply(Envelope.ok(true).meta(), MissingNode.getInstance())
                : reply.as(NativeReply.class);
    }

    public <T> T as(Class<T> type) {
        return Json.MAPPER.convertValue(data, type);
    }

    public UserView user() {
        return as(UserView.class);
    }

    public PostView post() {
        return as(PostView.class);
    }

    public MessageView message() {
        return as(MessageView.class);
    }

    public NativeChannel channel() {
        return as(NativeChannel.class);
    }

    public <T> List<T> list(Class<T> type) {
        return page(type).values();
    }

    /** The items of a list that is not paged all have the place 0. */
    public <T> Page<T> page(Class<T> type) {
        return new Page<>(
                data.valueStream()
                        .map(item -> new Page.Item<>(
                                Json.MAPPER.convertValue(item, type),
                                item.path("pagination_id").asLong()))
                        .toList(),
                Boolean.TRUE.equals(meta.more()));
    }
}
