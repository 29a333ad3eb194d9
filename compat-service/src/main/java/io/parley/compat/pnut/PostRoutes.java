package io.parley.compat.pnut;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Scope;
import io.parley.api.post.PostView;
import io.parley.compat.core.Answer;
import io.parley.compat.core.Core;
import io.parley.compat.core.NativeCall;
import io.parley.compat.core.NewContent;
import io.parley.compat.http.Reply;
import io.parley.errors.ApiException;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class PostRoutes {
    private static final Duration NO_REPEAT_WITHIN = Duration.ofMinutes(2);

    private record Repost(@Nullable Boolean isNsfw) {}

    /** All that one who has lost sight of a post learns on taking something back. */
    private record Bare(
            long id,
            @Nullable JsonNode youReposted,
            @Nullable JsonNode youBookmarked) {}

    private PostRoutes() {}

    static void addTo(Pnut.Table table) {
        table.add("POST posts", PostRoutes::create);
        table.add("GET posts/{id}", x -> post(x).get().map(answer -> one(x, answer, 200)));
        table.add("PUT posts/{id}", x -> post(x).call(HttpMethod.PUT, sent(x)).map(answer -> one(x, answer, 201)));
        table.add("DELETE posts/{id}", x -> post(x).delete().map(answer -> one(x, answer, 200)));
        table.add("PUT posts/{id}/repost", PostRoutes::repost);
        table.add("DELETE posts/{id}/repost", x -> post(x, "repost").delete().map(answer -> undone(x, answer)));
        table.add("PUT posts/{id}/bookmark", x -> post(x, "star").post().map(answer -> one(x, answer, 200)));
        table.add("DELETE posts/{id}/bookmark", x -> post(x, "star").delete().map(answer -> undone(x, answer)));
        addList(table, "posts", x -> x.core().posts("posts"));
        addList(table, "posts/search", x -> x.core().posts("posts", "search").with(PnutQuery.ofSearch(x.query())));
        addList(table, "posts/{id}/revisions", x -> post(x, "revisions"));
        addList(table, "posts/{id}/thread", x -> post(x, "replies"));
        addList(table, "posts/streams/me", x -> x.core().posts("posts", "stream"));
        addList(table, "posts/streams/unified", x -> x.core().posts("posts", "stream", "unified"));
        addList(table, "posts/streams/global", x -> x.core().posts("posts", "stream", "global"));
        addList(
                table,
                "posts/tags/{tag} posts/tag/{tag}",
                x -> x.core().posts("posts", "tag", x.request().arguments().get(0)));
        addList(table, "users/{user}/posts", x -> x.core().posts("users", x.user(), "posts"));
        addList(table, "users/{user}/mentions", x -> x.core().posts("users", x.user(), "mentions"));
        addList(table, "users/{user}/bookmarks", x -> x.core().posts("users", x.user(), "stars"));
    }

    static NativeCall post(Exchange exchange, String... below) {
        Stream<Object> path = Stream.of("posts", exchange.request().id("post", 0));
        return exchange.asked(
                exchange.core().posts(Stream.concat(path, Arrays.stream(below)).toArray()));
    }

    private static void addList(Pnut.Table table, String paths, Function<Exchange, NativeCall> route) {
        table.add(
                "GET " + paths,
                x -> x.asked(route.apply(x)).get().map(answer -> x.list(answer, PostView.class, PnutPost::of)));
    }

    private static Uni<Reply> create(Exchange exchange) {
        exchange.request().caller().requireUser(Scope.WRITE_POST);
        NewContent content = sent(exchange);
        return refuseRepeat(exchange.core(), content)
                .chain(() -> exchange.asked(exchange.core().posts("posts")).post(content))
                .map(answer -> one(exchange, answer, 201));
    }

    /** A retry with an idempotency key must get its first answer again, so it is let through. */
    private static Uni<?> refuseRepeat(Core core, NewContent content) {
        if (core.isRetryable()) {
            return Unis.done();
        }
        Instant since = Instant.now().minus(NO_REPEAT_WITHIN);
        return core.posts("users", "me", "posts").with("include_html", 0).get().invoke(latest -> {
            if (latest.list(PostView.class).stream()
                    .anyMatch(post -> post.createdAt().isAfter(since) && Objects.equals(post.text(), content.text()))) {
                throw ApiException.invalid(
                        "text", "repeats a post of the last " + NO_REPEAT_WITHIN.toSeconds() + " seconds");
            }
        });
    }

    /** The answer is the original, as it is now. */
    private static Uni<Reply> repost(Exchange exchange) {
        return post(exchange, "repost")
                .post(new Repost(exchange.query().optionalFlag("is_nsfw").orElse(null)))
                .map(answer -> requireNonNull(answer.post().repostOf()).id())
                .chain(id -> exchange.asked(exchange.core().posts("posts", id)).get())
                .map(original -> one(exchange, original, 201));
    }

    private static Reply undone(Exchange exchange, Answer answer) {
        JsonNode post = answer.data();
        return post.has("thread_id")
                ? one(exchange, answer, 200)
                : exchange.show(new Bare(post.path("id").asLong(), post.get("you_reposted"), post.get("you_starred")));
    }

    private static NewContent sent(Exchange exchange) {
        return exchange.request().input().as(Sent.class).toNative();
    }

    private static Reply one(Exchange exchange, Answer answer, int success) {
        return exchange.show(answer, success, PnutPost.of(answer.post(), exchange.viewer()));
    }
}
