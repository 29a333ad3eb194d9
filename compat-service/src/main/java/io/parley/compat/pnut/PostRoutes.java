package io.parley.compat.pnut;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Scope;
import io.parley.compat.http.Reply;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.NativeReply;
import io.parley.compat.nativeapi.NewContent;
import io.parley.errors.ApiException;
import io.parley.runtime.Unis;
import io.parley.views.PostView;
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
    static final Duration NO_REPEAT_WITHIN = Duration.ofMinutes(2);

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
        addList(table, "posts", x -> x.nativeApi().posts("posts"));
        addList(
                table,
                "posts/search",
                x -> x.nativeApi().posts("posts", "search").with(PnutQuery.ofSearch(x.query())));
        addList(table, "posts/{id}/revisions", x -> post(x, "revisions"));
        addList(table, "posts/{id}/thread", x -> post(x, "replies"));
        addList(table, "posts/streams/me", x -> x.nativeApi().posts("posts", "stream"));
        addList(table, "posts/streams/unified", x -> x.nativeApi().posts("posts", "stream", "unified"));
        addList(table, "posts/streams/global", x -> x.nativeApi().posts("posts", "stream", "global"));
        addList(
                table,
                "posts/tags/{tag} posts/tag/{tag}",
                x -> x.nativeApi().posts("posts", "tag", x.request().arguments().get(0)));
        addList(table, "users/{user}/posts", x -> x.nativeApi().posts("users", x.user(), "posts"));
        addList(table, "users/{user}/mentions", x -> x.nativeApi().posts("users", x.user(), "mentions"));
        addList(table, "users/{user}/bookmarks", x -> x.nativeApi().posts("users", x.user(), "stars"));
    }

    static NativeCall post(PnutCall call, String... below) {
        Stream<Object> path = Stream.of("posts", call.request().id("post", 0));
        return call.asked(
                call.nativeApi().posts(Stream.concat(path, Arrays.stream(below)).toArray()));
    }

    private static void addList(Pnut.Table table, String paths, Function<PnutCall, NativeCall> route) {
        table.add(
                "GET " + paths,
                x -> x.asked(route.apply(x)).get().map(answer -> x.list(answer, PostView.class, PnutPost::of)));
    }

    private static Uni<Reply> create(PnutCall call) {
        call.request().caller().requireUser(Scope.WRITE_POST);
        NewContent content = sent(call);
        return refuseRepeat(call.nativeApi(), content)
                .chain(() -> call.asked(call.nativeApi().posts("posts")).post(content))
                .map(answer -> one(call, answer, 201));
    }

    /** A retry with an idempotency key must get its first answer again, so it is let through. */
    private static Uni<?> refuseRepeat(NativeApi nativeApi, NewContent content) {
        if (nativeApi.isRetryable()) {
            return Unis.done();
        }
        Instant since = Instant.now().minus(NO_REPEAT_WITHIN);
        return nativeApi
                .posts("users", "me", "posts")
                .with("include_html", 0)
                .get()
                .invoke(latest -> {
                    if (latest.list(PostView.class).stream()
                            .anyMatch(post ->
                                    post.createdAt().isAfter(since) && Objects.equals(post.text(), content.text()))) {
                        throw ApiException.invalid(
                                "text", "repeats a post of the last " + NO_REPEAT_WITHIN.toSeconds() + " seconds");
                    }
                });
    }

    /** The answer is the original, as it is now. */
    private static Uni<Reply> repost(PnutCall call) {
        return post(call, "repost")
                .post(new Repost(call.query().optionalFlag("is_nsfw").orElse(null)))
                .map(answer -> requireNonNull(answer.post().repostOf()).id())
                .chain(id -> call.asked(call.nativeApi().posts("posts", id)).get())
                .map(original -> one(call, original, 201));
    }

    private static Reply undone(PnutCall call, NativeReply answer) {
        JsonNode post = answer.data();
        return post.has("thread_id")
                ? one(call, answer, 200)
                : call.show(new Bare(post.path("id").asLong(), post.get("you_reposted"), post.get("you_starred")));
    }

    private static NewContent sent(PnutCall call) {
        return call.request().input().as(PnutSubmission.class).toNative();
    }

    private static Reply one(PnutCall call, NativeReply answer, int success) {
        return call.show(answer, success, PnutPost.of(answer.post(), call.viewer()));
    }
}
