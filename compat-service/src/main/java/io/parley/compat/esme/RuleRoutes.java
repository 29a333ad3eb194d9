package io.parley.compat.esme;

import static java.util.Objects.requireNonNullElse;

import io.parley.compat.http.Input;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.NativeReply;
import io.parley.errors.ApiException;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tracks and actions, which are the native ones. To follow a tag or a conversation is to track it. */
final class RuleRoutes {
    private record Pattern(String pattern) {}

    private record Track(long id, String pattern, Instant createdAt) {}

    private record NewAction(String name, String test, String action) {}

    private record Switch(boolean enabled) {}

    private record Action(
            long id,
            String name,
            @Nullable String test,
            String action,
            boolean enabled,
            @Nullable String secret) {}

    private RuleRoutes() {}

    static void addTo(Esme.Table table) {
        table.show("GET user/tracks", RuleRoutes::listTracks);
        table.show(
                "POST user/tracks",
                request -> track(request, request.input().required("track"))
                        .map(made -> ReplyElement.text("track", true)));
        table.show(
                "GET user/tracks/{id}",
                request -> one(request, "track").get().map(found -> show(request, found.as(Track.class))));
        table.perform(
                "DELETE user/tracks/{id}", request -> one(request, "track").delete());
        table.add(
                "GET user/tracks/{id}/messages",
                request -> StreamingResource.ofTrack(request, request.id("track", 0))
                        .read());
        table.show("GET user/actions", RuleRoutes::listActions);
        table.show("POST user/actions", RuleRoutes::addAction);
        table.show(
                "GET user/actions/{id}",
                request -> action(one(request, "action").get()));
        table.show(
                "PUT user/actions/{id}",
                request -> action(one(request, "action").call(HttpMethod.PUT, switchIn(request))));
        table.perform(
                "DELETE user/actions/{id}", request -> one(request, "action").delete());
        addFollowing(table, "tags/{tag}/followers", request -> Unis.just(MailRoutes.tagIn(request)));
        addFollowing(
                table,
                "conversations/{id}/followers",
                request -> MailRoutes.rootOf(request).map(root -> "conv:" + root.threadId()));
    }

    private static void addFollowing(Esme.Table table, String path, Function<Request, Uni<String>> patternOf) {
        table.perform("POST " + path, request -> patternOf.apply(request).chain(named -> follow(request, named)));
        table.perform("DELETE " + path, request -> patternOf.apply(request).chain(named -> unfollow(request, named)));
    }

    private static Uni<?> follow(Request request, String pattern) {
        return tracksWith(request, pattern).call(same -> same.isEmpty() ? track(request, pattern) : Unis.done());
    }

    private static Uni<Void> unfollow(Request request, String pattern) {
        return tracksWith(request, pattern)
                .chain(tracks -> Unis.inOrder(
                        tracks,
                        track -> request.nativeApi()
                                .notifications("tracks", track.id())
                                .delete()));
    }

    private static Uni<NativeReply> track(Request request, String pattern) {
        return request.nativeApi().notifications("tracks").post(new Pattern(pattern));
    }

    private static Uni<ReplyElement> listTracks(Request request) {
        return tracksOf(request)
                .map(all -> ReplyElement.list("tracks", all.stream().map(track -> show(request, track))));
    }

    private static Uni<List<Track>> tracksWith(Request request, String pattern) {
        return tracksOf(request)
                .map(all -> all.stream()
                        .filter(track -> track.pattern().equalsIgnoreCase(pattern))
                        .toList());
    }

    private static Uni<List<Track>> tracksOf(Request request) {
        return request.nativeApi().notifications("tracks").getList(Track.class);
    }

    private static Uni<ReplyElement> listActions(Request request) {
        return request.nativeApi()
                .notifications("actions")
                .getList(Action.class)
                .map(all -> ReplyElement.list("actions", all.stream().map(RuleRoutes::show)));
    }

    private static Uni<ReplyElement> addAction(Request request) {
        Input input = request.input();
        NewAction sent = new NewAction(input.required("name"), input.required("test"), input.required("action"));
        return action(request.nativeApi().notifications("actions").post(sent));
    }

    private static Switch switchIn(Request request) {
        return new Switch(ApiException.required(
                "enabled", request.input().parameters().optionalFlag("enabled").orElse(null)));
    }

    private static NativeCall one(Request request, String kind) {
        return request.nativeApi().notifications(kind + "s", request.id(kind, 0));
    }

    private static Uni<ReplyElement> action(Uni<NativeReply> answer) {
        return answer.map(found -> show(found.as(Action.class)));
    }

    private static ReplyElement show(Request request, Track track) {
        return new ReplyElement.Group(
                "tracking",
                List.of(
                        attribute("id", track.id()),
                        attribute("user", request.userId()),
                        attribute("pattern", track.pattern()),
                        attribute("removed", false),
                        attribute("createdAt", EsmeReplies.dateOf(track.createdAt()))),
                List.of());
    }

    private static ReplyElement show(Action action) {
        return new ReplyElement.Group(
                "action",
                List.of(
                        attribute("id", action.id()),
                        attribute("name", action.name()),
                        attribute("test", requireNonNullElse(action.test(), "")),
                        attribute("action", action.action()),
                        attribute("enabled", action.enabled()),
                        attribute("secret", requireNonNullElse(action.secret(), ""))),
                List.of());
    }

    private static ReplyElement.Text attribute(String name, Object value) {
        return new ReplyElement.Text(name, value.toString());
    }
}
