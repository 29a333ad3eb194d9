package io.parley.compat.pnut;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.json.Json;
import io.parley.api.post.PostView;
import io.parley.api.request.Query;
import io.parley.api.user.UserView;
import io.parley.compat.http.Reply;
import io.parley.service.Unis;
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
            @Nullable List<Record> objects,
            @Nullable List<PnutUser> users) {}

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

    private static Uni<Reply> ofUser(Exchange exchange) {
        String actions = String.join(",", wanted(exchange.query())).replace(BOOKMARK, "star");
        exchange.request().userId();
        return actions.isEmpty()
                ? Unis.just(exchange.show(List.of()))
                : exchange.asked(exchange.core().posts("users", "me", "interactions"))
                        .with("interaction_actions", actions)
                        .get()
                        .map(answer -> exchange.list(answer, NativeInteraction.class, InteractionRoutes::show));
    }

    private static Interaction show(NativeInteraction act, Viewer viewer) {
        List<Record> objects = act.objects().stream()
                .<Record>map(object -> act.action().equals("follow")
                        ? PnutUser.of(Json.MAPPER.convertValue(object, UserView.class), viewer)
                        : PnutPost.of(Json.MAPPER.convertValue(object, PostView.class), viewer))
                .toList();
        return new Interaction(
                act.action().replace("star", BOOKMARK), act.eventDate(), objects, viewer.users(act.users()));
    }

    /** The native API tells who starred and reposted but not when, so each of those is one item with no date. */
    private static Uni<Reply> ofPost(Exchange exchange) {
        List<String> wanted = wanted(exchange.query());
        return PostRoutes.post(exchange)
                .with("include_starred_by", 1)
                .with("include_reposters", 1)
                .get()
                .map(answer -> requireNonNullElse(answer.post().repostOf(), answer.post()))
                .chain(post -> repliesTo(post, exchange)
                        .map(replies -> Stream.of(
                                        undated(BOOKMARK, post.starredBy(), exchange),
                                        undated("repost", post.reposters(), exchange),
                                        replies)
                                .flatMap(acts -> acts)
                                .filter(act -> wanted.contains(act.action()))
                                .toList()))
                .map(exchange::show);
    }

    private static Uni<Stream<Interaction>> repliesTo(PostView post, Exchange exchange) {
        return exchange.asked(exchange.core().posts("posts", "search"))
                .with("reply_to", post.id())
                .get()
                .map(found -> found.list(PostView.class).stream()
                        .map(reply -> new Interaction(
                                "reply",
                                reply.createdAt(),
                                null,
                                exchange.viewer()
                                        .users(Stream.ofNullable(reply.user()).toList()))));
    }

    private static Stream<Interaction> undated(String action, @Nullable List<UserView> users, Exchange exchange) {
        return Stream.ofNullable(users)
                .filter(some -> !some.isEmpty())
                .map(some ->
                        new Interaction(action, null, null, exchange.viewer().users(some)));
    }
}
