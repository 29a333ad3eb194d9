package io.parley.clients;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.json.Json;
import io.parley.api.request.Ids;
import io.parley.api.request.InternalEndpoint;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Unis;
import io.parley.views.MailboxItem;
import io.parley.views.MessageView;
import io.parley.views.PostView;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The native API, called with a user's internal token. So automation shows and sends nothing that a fetch would not. */
public record AsUser(ServiceClients serviceClients, String internalToken) {

    private record Posts(List<PostView> data) {}

    private record Messages(List<MessageView> data) {}

    /** The posts and messages that are readable and not deleted, by id. The options are a query string. */
    public Uni<Map<Long, MailboxItem>> items(Collection<Long> ids, String options) {
        Map<Boolean, String> lists =
                ids.stream().collect(partitioningBy(Ids::isOfMessage, mapping(Object::toString, joining(","))));
        String posts = requireNonNull(lists.get(false));
        String messages = requireNonNull(lists.get(true));
        return Unis.both(
                posts.isEmpty() ? none() : posts("/posts?ids=" + posts + "&" + options),
                messages.isEmpty()
                        ? none()
                        : messages("/channels/messages?ids=" + messages + "&" + options, ServiceName.MESSAGES),
                (some, more) ->
                        Stream.concat(some.stream(), more.stream()).collect(toMap(MailboxItem::id, item -> item)));
    }

    /** None where workspaces have closed the posts. */
    public Uni<List<MailboxItem>> posts(String uri) {
        return get(ServiceName.POSTS, uri, Posts.class)
                .map(found -> found.data().stream()
                        .map(MailboxItem::of)
                        .filter(MailboxItem::exists)
                        .toList())
                .onFailure(ErrorCode.FORBIDDEN::matches)
                .recoverWithItem(List.of());
    }

    public Uni<List<MailboxItem>> messages(String uri, ServiceName service) {
        return get(service, uri, Messages.class)
                .map(found -> found.data().stream()
                        .map(MailboxItem::of)
                        .filter(MailboxItem::exists)
                        .toList());
    }

    public <T> Uni<T> get(ServiceName service, String uri, Class<T> reply) {
        return serviceClients
                .get(service)
                .send(HttpMethod.GET, uri, ServiceClient.headersOf(internalToken), Buffer.buffer())
                .map(answer -> answer.as(reply));
    }

    public Uni<JsonNode> writePost(String uri, Object body, String idempotencyKey) {
        MultiMap headers = ServiceClient.headersOf(internalToken)
                .add("Content-Type", "application/json")
                .add(InternalEndpoint.IDEMPOTENCY_HEADER, idempotencyKey);
        return serviceClients
                .get(ServiceName.POSTS)
                .send(HttpMethod.POST, uri, headers, Buffer.buffer(Json.bytes(body)))
                .map(answer -> answer.as(JsonNode.class));
    }

    public static Uni<List<MailboxItem>> none() {
        return Unis.just(List.of());
    }

    @Override
    public String toString() {
        return "AsUser[hidden]";
    }
}
