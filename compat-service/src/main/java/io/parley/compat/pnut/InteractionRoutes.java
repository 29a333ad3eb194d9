package io.parley.compat.pnut;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.json.Json;
import io.parley.api.request.Query;
import io.parley.compat.http.Reply;
import io.parley.runtime.Unis;
import io.parley.views.PostView;
import io.parley.views.UserView;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class InteractionRoutes {
    private static final String BOOKMARK = "bookmark";
    private static final List<String> ACTIONS = List.of(BOOKMARK, "repost", "reply", "follow");

    private record NativeInteraction(String action, Instant eventDate, List<JsonNode> objects, List<UserView> users) {}

    private record Interaction(
            String action,
            @Nullable Instant eventDate,
            @Nullable List<?> objects,
            @Nullable List<ShownUser> users) {}

    private InteractionRoutes() {}

    static void addTo(Pnut.Table table) {
        table.add("GET users/me/interactions users/me/actions", InteractionRoutes::ofUser);
        table.add("GET posts/{id}/interactions posts/{id}/actions", InteractionRoutes::ofPost);
    }

    private static List<String> wanted(Query query) {
        List<String> only = query.list("filters");
        return ACTIONS.stream()
                .filter(action -> only.isEmpty() ? !query.list("exclude").contains(action) : only.contains(action))
                .toList();
    }

    private static Uni<Reply> ofUser(PnutCall call) {
        String actions = String.join(",", wanted(call.query())).replace(BOOKMARK, "star");
        call.request().userId();
        return actions.isEmpty()
                ? Unis.just(call.show(List.of()))
                : call.asked(call.nativeApi().posts("users", "me", "interactions"))
                        .with("interaction_actions", actions)
                        .get()
                        .map(answer -> call.list(answer, NativeInteraction.class, InteractionRoutes::show));
    }

    private static Interaction show(NativeInteraction act, PnutViewer viewer) {
        List<?> objects = act.objects().stream()
                .map(object -> act.action().equals("follow")
                        ? viewer.show(Json.MAPPER.convertValue(object, UserView.class))
                        : PnutPost.of(Json.MAPPER.convertValue(object, PostView.class), viewer))
                .toList();
        return new Interaction(
                act.action().replace("star", BOOKMARK), act.eventDate(), objects, viewer.users(act.users()));
    }

    /** The native API tells who starred and reposted but not when, so each of those is one item with no date. */
    private static Uni<Reply> ofPost(PnutCall call) {
        List<String> wanted = wanted(call.query());
        return PostRoutes.post(call)
                .with("include_starred_by", 1)
                .with("include_reposters", 1)
                .get()
                .map(answer -> requireNonNullElse(answer.post().repostOf(), answer.post()))
                .chain(post -> repliesTo(post, call)
                        .map(replies -> Stream.of(
                                        undated(BOOKMARK, post.starredBy(), call),
                                        undated("repost", post.reposters(), call),
                                        replies)
                                .flatMap(acts -> acts)
                                .filter(act -> wanted.contains(act.action()))
                                .toList()))
                .map(call::show);
    }

    private static Uni<Stream<Interaction>> repliesTo(PostView post, PnutCall call) {
        return call.asked(call.nativeApi().posts("posts", "search"))
                .with("reply_to", post.id())
                .get()
                .map(found -> found.list(PostView.class).stream()
                        .map(reply -> new Interaction(
                                "reply",
                                reply.createdAt(),
                                null,
                                call.viewer()
                                        .users(Stream.ofNullable(reply.user()).toList()))));
    }

    private static Stream<Interaction> undated(String action, @Nullable List<UserView> users, PnutCall call) {
        return Stream.ofNullable(users)
                .filter(some -> !some.isEmpty())
                .map(some -> new Interaction(action, null, null, call.viewer().users(some)));
    }
}
