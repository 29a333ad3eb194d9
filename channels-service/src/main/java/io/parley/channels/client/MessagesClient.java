package io.parley.channels.client;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Caller;
import io.parley.api.json.Json;
import io.parley.api.request.InternalEndpoint;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.MessagesApi;
import io.parley.clients.api.MessagesApi.Extra;
import io.parley.clients.api.MessagesApi.Head;
import io.parley.runtime.Batcher;
import io.parley.runtime.CallContext;
import io.parley.runtime.Failures;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The calls that this service makes to {@code messages-service}. */
@Singleton
public class MessagesClient {
    private final ServiceClient messages;
    private final Batcher<MessagesApi.ReaderGroup, Head> singleHeads = new Batcher<>(this::headsOfEach);

    MessagesClient(ServiceClients serviceClients) {
        this.messages = serviceClients.get(ServiceName.MESSAGES);
    }

    public Uni<Heads> heads(CallContext call, Collection<Long> channelIds, Set<Extra> extras) {
        if (channelIds.isEmpty()) {
            return Unis.just(Heads.NONE);
        }
        Uni<Heads> alone = Uni.createFrom()
                .deferred(() -> messages.callAs(
                        call.internalToken(),
                        MessagesApi.HEADS,
                        new MessagesApi.HeadQuery(Set.copyOf(channelIds), extras)))
                .map(MessagesClient::byChannel);
        // Replies about one channel share a call. That checks no access, so it is not asked for messages.
        if (channelIds.size() > 1
                || extras.contains(Extra.RECENT_MESSAGE)
                || !(call.caller() instanceof Caller.User user)) {
            return alone;
        }
        return singleHeads
                .submitFor(
                        user.id(),
                        new MessagesApi.ReaderGroup(channelIds.iterator().next(), extras, List.of(user.id())))
                .map(head -> new Heads(Map.of(head.channelId(), head)))
                // The fault may be another user's, or the replica may be of a release without the route.
                .onFailure(failure -> !Failures.isOutage(failure))
                .recoverWithUni(alone);
    }

    public Uni<Heads> heads(CallContext call, Collection<Long> channelIds) {
        return heads(call, channelIds, Set.of());
    }

    public Uni<MessagesApi.Positions> positions(CallContext call, MessagesApi.InboxQuery query) {
        return query.channelIds().isEmpty()
                ? Unis.just(new MessagesApi.Positions(List.of(), Set.of()))
                : messages.callAs(call.internalToken(), MessagesApi.POSITIONS, query);
    }

    public Uni<Heads> impersonalHeads(Set<Long> channelIds) {
        return messages.call(MessagesApi.HEADS, new MessagesApi.HeadQuery(channelIds, Set.of()))
                .map(MessagesClient::byChannel);
    }

    public Uni<Void> tryPrivateMessage(
            CallContext call, @Nullable Long channelId, JsonNode body, @Nullable String key) {
        call.query().flag("update_marker"); // The send would refuse a bad value.
        return messages.callAs(
                        call.internalToken(),
                        MessagesApi.TRY_PRIVATE_MESSAGE,
                        new MessagesApi.TrialSend(channelId, body, key))
                .replaceWithVoid();
    }

    public Uni<ServiceClient.Reply> send(CallContext call, long channelId, JsonNode body, @Nullable String key) {
        MultiMap headers =
                ServiceClient.headersOf(call.internalToken()).add("Content-Type", MediaType.APPLICATION_JSON);
        if (key != null) {
            headers.add(InternalEndpoint.IDEMPOTENCY_HEADER, key);
        }
        String uri = "/channels/" + channelId + "/messages" + call.query().encoded();
        return messages.send(HttpMethod.POST, uri, headers, Buffer.buffer(Json.bytes(body)));
    }

    public Uni<ServiceClient.Reply> search(CallContext call, Collection<Long> channelIds) {
        return messages.relayAs(
                call.internalToken(),
                MessagesApi.SEARCH_PATH,
                call.query(),
                new MessagesApi.ChannelIds(Set.copyOf(channelIds)));
    }

    private Uni<List<Head>> headsOfEach(List<MessagesApi.ReaderGroup> readers) {
        return messages.call(MessagesApi.GROUP_HEADS, new MessagesApi.ReaderGroups(readers))
                .map(found -> IntStream.range(0, readers.size())
                        .mapToObj(at -> found.heads()
                                .get(at)
                                .with(found.readStates().get(at).get(0)))
                        .toList());
    }

    private static Heads byChannel(MessagesApi.Heads found) {
        return new Heads(found.heads().stream().collect(toMap(Head::channelId, head -> head)));
    }
}
