package io.parley.acceptance.posts;

import static io.parley.testing.JsonNodes.json;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Client;
import io.parley.testing.Events;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestApp;
import io.parley.testing.User;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostsIT {
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void deletingAPostTwiceIsOneEvent() {
        String root = alice.publish("#tea " + bob.handle());
        bob.reply(root, "two");

        alice.delete("/posts/" + root).expect(200);
        alice.delete("/posts/" + root).expect(200);

        assertThat(JsonNodes.each(json("?", Events.await("parley.posts", root, 2)), "type"))
                .containsExactly("io.parley.post.created", "io.parley.post.deleted");
    }

    /** In order: no token, an app, and users with {@code basic} and with the scope that is named. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST   | /posts                  | write_post | 401 403 403 200
            PUT    | /posts/{p}              | write_post | 401 403 403 200
            POST   | /posts/{p}/star         | write_post | 401 403 403 200
            DELETE | /posts/{p}/star         | write_post | 401 403 403 200
            POST   | /posts/{p}/repost       | write_post | 401 403 403 200
            DELETE | /posts/{p}/repost       | write_post | 401 403 403 200
            DELETE | /posts/{p}              | write_post | 401 403 403 200
            POST   | /users/{u}/follow       | follow     | 401 403 403 200
            DELETE | /users/{u}/follow       | follow     | 401 403 403 200
            GET    | /posts/stream           | stream     | 401 403 403 200
            GET    | /posts/stream/unified   | stream     | 401 403 403 200
            GET    | /users/me/interactions  | stream     | 401 403 200 200
            GET    | /posts/{p}/replies      | stream     | 401 200 200 200
            GET    | /users/{u}/mentions     | stream     | 401 200 200 200
            GET    | /users/{u}/followers    | stream     | 401 200 200 200
            GET    | /posts/stream/global    | stream     | 200 200 200 200
            GET    | /users/{u}/posts        | stream     | 200 200 200 200
            GET    | /users/{u}/stars        | stream     | 200 200 200 200
            POST   | /files                  | write_post | 401 403 403 200
            GET    | /users/me/files         | files      | 401 403 403 200
            DELETE | /users/me/avatar        | update_profile | 401 403 403 200
            """)
    void whoMayDoWhat(String method, String template, String scope, String statuses) {
        String path = template.replace("{p}", alice.publish("a")).replace("{u}", bob.id());
        JsonNode body = method.equals("GET") ? null : json("{'text': 'b', 'type': 'a.b'}");

        assertThat(Stream.of(Client.anonymous(), TestApp.shared(), alice.withScopes("basic"), alice.withScopes(scope))
                        .map(caller -> "" + caller.call(method, path, body).status())
                        .collect(joining(" ")))
                .isEqualTo(statuses);
    }
}
