package io.parley.streaming.user.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.access.Caller;
import io.parley.api.json.Json;
import io.parley.api.post.PostFilter;
import io.parley.api.post.Timeline;
import io.parley.api.request.Query;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.errors.ApiException;
import io.parley.events.StreamEvent;
import io.parley.journal.Journal;
import io.parley.journal.JournalEventLoop;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.streaming.user.state.StreamStore;
import io.parley.text.Unicode;
import io.parley.views.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Changes a stream's subscriptions from whichever replica the request came to. */
@Singleton
class Subscriber {
    private static final int MAX_ID_LENGTH = 128;
    private static final Duration ECHO_TIMEOUT = Duration.ofSeconds(2);

    /** A route that can be subscribed to. */
    record Route(
            Feed feed, @Nullable Long channelId, Timeline.@Nullable Kind timeline, ServiceName service, String path) {
        Route(Feed feed, @Nullable Long channelId, ServiceName service, String path) {
            this(feed, channelId, null, service, path);
        }
    }

    private final StreamStore store;
    private final Journal journal;
    private final JournalEventLoop loop;
    private final ServiceClients serviceClients;

    Subscriber(StreamStore store, Journal journal, JournalEventLoop loop, ServiceClients serviceClients) {
        this.store = store;
        this.journal = journal;
        this.loop = loop;
        this.serviceClients = serviceClients;
    }

    /** Whatever the page lacks commits after it is read, and so lies past the place in the journal noted before. */
    Uni<JsonNode> subscribe(CallContext call, Route route) {
        return subscribe(call, route, null, route.path());
    }

    Uni<JsonNode> subscribeToTrack(CallContext call, long trackId) {
        Route route = new Route(Feed.TRACK, null, ServiceName.NOTIFICATIONS, "/tracks/" + trackId);
        return subscribe(call, route, trackId, route.path() + "/items");
    }

    private Uni<JsonNode> subscribe(CallContext call, Route route, @Nullable Long trackId, String pagePath) {
        Caller.User user = call.caller().requireUser();
        String connectionId = call.query().text("connection_id").orElse("");
        Subscription wanted = wantedBy(call.query(), route, trackId, journal.endOffset());
        PageRequest request = PageRequest.of(call.query());
        return store.of(user, connectionId)
                .map(stream -> stream.orElseThrow(() -> ApiException.notFound("connection")))
                .chain(() -> page(call, route.service(), pagePath))
                .call(page -> continuesLive(call.query(), request, page.path("meta"))
                        ? confirm(
                                user,
                                connectionId,
                                resolved(wanted, route, call.query(), page).after(newestOn(page, request)),
                                page.withObjectProperty("meta"))
                        : Unis.done());
    }

    Uni<Void> unsubscribe(Caller.User user, String connectionId, String subscriptionId) {
        return announced(() -> store.unsubscribe(user, connectionId, subscriptionId));
    }

    Uni<Void> delete(Caller.User user, String connectionId) {
        return announced(() -> store.remove(user, connectionId));
    }

    /** Without the client's own id, the same request names the same subscription, so repeating it doubles nothing. */
    private static Subscription wantedBy(Query query, Route route, @Nullable Long trackId, long start) {
        Subscription.Filter filter = Subscription.Filter.of(query);
        String id = query.text("subscription_id").orElseGet(() -> defaultId(query, route, filter));
        Unicode.requireAtMost("subscription_id", id, MAX_ID_LENGTH);
        return new Subscription(id, 0, route.feed(), route.channelId(), null, trackId, filter, start, 0);
    }

    private static String defaultId(Query query, Route route, Subscription.Filter filter) {
        Timeline.Kind kind = route.timeline();
        String request = route.path() + Json.text(filter) + (kind == null ? "" : Json.text(PostFilter.of(query, kind)));
        return UUID.nameUUIDFromBytes(request.getBytes(UTF_8)).toString();
    }

    /** The path may say {@code me}, or name any post of a thread. The page's marker says which timeline that is. */
    private static Subscription resolved(Subscription wanted, Route route, Query query, JsonNode page) {
        Timeline.Kind kind = route.timeline();
        return kind == null
                ? wanted
                : wanted.on(new Subscription.Followed(
                        kind.markedBy(page.at("/meta/marker/name").asText()), PostFilter.of(query, kind)));
    }

    private Uni<JsonNode> page(CallContext call, ServiceName service, String path) {
        return serviceClients
                .get(service)
                .send(
                        HttpMethod.GET,
                        path + call.query().encoded(),
                        ServiceClient.headersOf(call.internalToken()),
                        Buffer.buffer())
                .map(reply -> reply.as(JsonNode.class));
    }

    /** Only a page that reaches the present can be continued by live events. */
    private static boolean continuesLive(Query query, PageRequest request, JsonNode meta) {
        return !query.has("ids")
                && request.count() >= 0
                && request.before().isEmpty()
                && (request.since().isEmpty() || !meta.path("more").asBoolean());
    }

    private static long newestOn(JsonNode page, PageRequest request) {
        return Math.max(page.at("/meta/max_id").asLong(), request.window().after());
    }

    private Uni<Void> confirm(Caller.User user, String connectionId, Subscription wanted, ObjectNode meta) {
        // The reference names the field in both ways.
        meta.put("subscription_id", wanted.id()).putArray("subscription_ids").add(wanted.id());
        return announced(() -> store.subscribe(user, connectionId, wanted));
    }

    /** Answers once the change is in the journal, so that what the client does next comes after it. */
    private Uni<Void> announced(Supplier<Uni<StreamEvent>> change) {
        long from = journal.endOffset();
        return change.get()
                .chain(made -> loop.<Void>call(() ->
                        journal.readerAt(from).await(entry -> entry.event().equals(made), ECHO_TIMEOUT)));
    }
}
