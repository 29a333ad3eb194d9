package io.parley.notifications;

import io.parley.access.Source;
import io.parley.api.post.Post;
import io.parley.events.PostEvent;
import io.parley.testing.JsonNodes;
import io.parley.testing.User;
import io.parley.testing.service.StandInServer;
import io.parley.text.Entities;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands in for {@code posts}. It shows the posts that tests publish, and only notes those that the service writes. */
final class PostsStandIn {
    private static final Source APP = new Source("app", "App", "https://example.com");
    private static final List<Post> PUBLISHED = new CopyOnWriteArrayList<>();
    private static final List<String> WRITTEN = new CopyOnWriteArrayList<>();

    private PostsStandIn() {}

    static void publish(User author, String text) {
        // Odd ids are messages.
        long id = 2 * (PUBLISHED.size() + 1L);
        Post post = new Post(
                id,
                Long.parseLong(author.id()),
                Instant.now(),
                APP,
                text,
                text,
                Entities.NONE,
                List.of(),
                null,
                id,
                0,
                0,
                0,
                false,
                false,
                0,
                false,
                null);
        PUBLISHED.add(post);
        JournalWriter.append(new PostEvent.Created(post));
    }

    /** Gives each text once. */
    static List<String> takeWrittenTexts() {
        List<String> texts = List.copyOf(WRITTEN);
        WRITTEN.clear();
        return texts;
    }

    static void addAnswers(StandInServer server) {
        server.answerRoute("/posts", request -> {
            if (request.method().equals("POST")) {
                WRITTEN.add(JsonNodes.parse(request.body()).get("text").textValue());
                return Map.of();
            }
            return Map.of("data", PUBLISHED.stream().map(PostsStandIn::viewOf).toList());
        });
    }

    private static Map<String, Object> viewOf(Post post) {
        return Map.of(
                "id",
                post.id(),
                "created_at",
                post.createdAt(),
                "source",
                APP,
                "text",
                post.text(),
                "entities",
                post.entities());
    }
}
