package io.parley.compat.tweetmarker;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.parley.api.json.Json;
import io.parley.api.json.RequestJson;
import io.parley.api.marker.Marker;
import io.parley.api.marker.MarkerMove;
import io.parley.api.marker.SavedMarker;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.MarkersApi;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.HomeMarker;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.compat.nativeapi.TwitterTime;
import io.parley.errors.ApiException;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.parley.text.Unicode;
import io.parley.views.UserView;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** {@code /v2/lastread}: a view of the user's stream markers. */
@Singleton
final class LastRead {
    private static final int MAX_COLLECTIONS = 100;

    private record Sent(@Nullable Long id, @Nullable String markedAt) {}

    private record Shown(long id, String updatedAt, String markedAt, int version, String username) {
        static Shown of(SavedMarker marker, UserView user) {
            String updatedAt = TwitterTime.of(marker.updatedAt());
            String markedAt = Optional.ofNullable(marker.markedAt())
                    .filter(TwitterTime::isValid)
                    .orElse(updatedAt);
            return new Shown(marker.id(), updatedAt, markedAt, Integer.parseInt(marker.version()), user.username());
        }
    }

    private final Accounts accounts;
    private final ServiceClient markers;
    private final Limits limits;
    private final boolean openReads;

    LastRead(
            Accounts accounts,
            ServiceClients serviceClients,
            Limits limits,
            @ConfigProperty(name = "parley.tweet-marker.open-reads", defaultValue = "false") boolean openReads) {
        this.accounts = accounts;
        this.markers = serviceClients.get(ServiceName.MARKERS);
        this.limits = limits;
        this.openReads = openReads;
    }

    Uni<Reply> get(Request request) {
        return (openReads ? accounts.named(request) : accounts.own(request))
                .chain(user -> markersOf(request, user)
                        .map(stored -> show(stored, request.input().all("collection"), user)));
    }

    /** All are checked before any is saved. */
    Uni<Reply> save(Request request) {
        return accounts.own(request).chain(user -> {
            Map<String, MarkerMove> moves = movesIn(request.input().json(), new CollectionNames(user.id()));
            Map<String, Shown> saved = new LinkedHashMap<>();
            return Unis.inOrder(
                            Lists.partition(List.copyOf(moves.keySet()), limits.markersPerRequest()),
                            batch -> save(request.nativeApi(), Maps.filterKeys(moves, batch::contains), user)
                                    .invoke(saved::putAll))
                    .map(done -> Reply.json(Json.bytes(saved)));
        });
    }

    private static Uni<Map<String, Shown>> save(NativeApi nativeApi, Map<String, MarkerMove> moves, UserView user) {
        return HomeMarker.move(nativeApi, Map.of(), List.copyOf(moves.values())).map(moved -> {
            Iterator<Marker> inOrder = moved.iterator();
            Map<String, Shown> saved = new LinkedHashMap<>();
            moves.forEach((collection, move) ->
                    saved.put(collection, Shown.of(SavedMarker.of(inOrder.next(), move.markedAt()), user)));
            return saved;
        });
    }

    /** The one call that is not made as the caller. It leaves out which channels the user reads. */
    private Uni<List<SavedMarker>> markersOf(Request request, UserView user) {
        if (request.isBy(user)) {
            return request.nativeApi().markers("markers").getList(SavedMarker.class);
        }
        return markers.call(MarkersApi.ALL, new MarkersApi.Owner(user.id()))
                .map(all -> all.markers().stream()
                        .filter(saved -> !saved.name().startsWith(Marker.CHANNEL_PREFIX))
                        .toList());
    }

    /** With no collection asked for it gives them all, which is what clients that garble the parameter rely on. */
    private static Reply show(List<SavedMarker> stored, List<String> asked, UserView user) {
        CollectionNames names = new CollectionNames(user.id());
        Map<String, List<String>> askedByMarker = asked.stream().collect(groupingBy(names::markerOf));
        Map<String, Shown> shown = new TreeMap<>();
        for (SavedMarker one : stored) {
            String name = one.name();
            List<String> collections = asked.isEmpty()
                    ? names.collectionOf(name).stream().toList()
                    : askedByMarker.getOrDefault(name, List.of());
            collections.forEach(collection -> shown.put(collection, Shown.of(one, user)));
        }
        return Reply.json(Json.bytes(shown));
    }

    private Map<String, MarkerMove> movesIn(JsonNode body, CollectionNames names) {
        if (!body.isObject() || body.isEmpty()) {
            throw ApiException.invalid("body", "must be an object with at least one collection");
        }
        if (body.size() > MAX_COLLECTIONS) {
            throw ApiException.overLimit("body", MAX_COLLECTIONS, "collections");
        }
        Map<String, MarkerMove> moves = new LinkedHashMap<>();
        body.forEachEntry((collection, value) -> moves.put(collection, moveTo(names.markerOf(collection), value)));
        return moves;
    }

    private MarkerMove moveTo(String marker, JsonNode value) {
        if (marker.isBlank() || Unicode.length(marker) > limits.markerNameLength()) {
            throw ApiException.invalid(
                    "collection", "must have a name of 1 to " + limits.markerNameLength() + " characters");
        }
        if (!value.isObject()) {
            throw ApiException.invalid("collection", "must be an object with an 'id'");
        }
        Sent sent = RequestJson.bind(value, Sent.class);
        if (sent.markedAt() != null && !TwitterTime.isValid(sent.markedAt())) {
            throw ApiException.invalid("marked_at", "must be a time like Sun Mar 25 16:32:54 +0000 2012");
        }
        return new MarkerMove(marker, ApiException.required("id", sent.id()), 0, sent.markedAt());
    }
}
