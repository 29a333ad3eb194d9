package io.parley.acceptance.files;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.testing.Client;
import io.parley.testing.Events;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AttachmentsIT {
    private static final Client NOBODY = Client.anonymous();
    private static final String SHOWN = "?include_annotations=1";

    private final User alice = User.create();
    private final User bob = User.create();
    private final TestUpload photo = TestUpload.image(alice);

    @Test
    void aFileInAPrivateChannelIsAsPrivateAsTheChannel() {
        TestChannel channel = alice.openChannel(bob);
        String message =
                alice.post(channel.messages(), photo.attachedTo("look")).id();
        TestReply seen = bob.get(channel.message(message) + SHOWN);
        JsonNode listed = seen.data().at("/annotations/1/value/net.app.core.file_list/0");
        String query = "?file_token=" + listed.get("file_token_read").textValue();
        List<String> routes = Stream.of("", "/content", "/content/image_thumb_200s")
                .map(rest -> photo.path() + rest + query)
                .toList();

        assertThat(seen.text()).doesNotContain(photo.token());
        assertThat(Events.await("parley.messages", channel.id(), 1).toString())
                .doesNotContain(photo.token(), "/downloads/");
        assertThat(listed.get("sha1")).isEqualTo(photo.file().get("sha1"));
        TestUpload.fetch(
                        NOBODY,
                        seen.data().at("/annotations/0/value/thumbnail_url").textValue())
                .expect(200);
        routes.forEach(route -> TestUpload.fetch(bob, route).expect(200));
        assertThat(bob.get(routes.get(0)).data().has("file_token")).isFalse();
        routes.forEach(route -> NOBODY.get(route).refused(401, "token-required"));
        routes.forEach(route -> User.create().get(route).refused(403, "forbidden"));
        bob.withScopes("public_messages").get(routes.get(1)).refused(403, "missing-scope");
        bob.delete(routes.get(0)).refused(403, "forbidden");

        alice.put(channel.path(), json("{'writers': {'user_ids': []}}")).expect(200);
        routes.forEach(route -> bob.get(route).refused(403, "forbidden"));
    }

    @Test
    void aFileInAPostIsPublicUntilThePostIsDeleted() {
        JsonNode post = alice.post("/posts" + SHOWN, photo.attachedTo("look")).data();
        JsonNode embed = post.at("/annotations/0/value");
        String id = post.get("id").textValue();

        assertThat(embed.get("type").textValue()).isEqualTo("photo");
        assertThat(embed.get("width").intValue()).isEqualTo(8);
        assertThat(TestUpload.fetch(NOBODY, embed.get("url").textValue())
                        .response()
                        .asByteArray())
                .isEqualTo(TestUpload.png(8, 6));
        assertThat(bob.post("/posts/" + id + "/repost" + SHOWN).data().at("/annotations/0/value/url"))
                .isEqualTo(embed.get("url"));
        assertThat(bob.get("/posts/search?has_oembed_photo=1&attachment_types=com.example.test&creator_id="
                                + alice.id())
                        .ids())
                .containsExactly(id);

        alice.delete("/posts/" + id).expect(200);
        TestUpload.fetch(NOBODY, embed.get("url").textValue()).refused(403, "forbidden");
    }

    @Test
    void readersAreShownAPhotoWithoutWhatItsCameraAdded() {
        byte[] pixels = TestUpload.png(8, 6);
        byte[] sent = Arrays.copyOf(pixels, pixels.length + 100);
        JsonNode body = TestUpload.of(alice, "a.png", "image/png", sent).attachedTo("look");
        JsonNode post = alice.post("/posts" + SHOWN, body).data();
        String id = post.get("id").textValue();
        JsonNode status = bob.get("/api/statuses/show/" + id + ".json").json();

        assertThat(bytesAt(post.at("/annotations/0/value/url"))).isEqualTo(pixels);
        assertThat(bytesAt(status.at("/attachments/0/url"))).isEqualTo(pixels);
        assertThat(bytesAt(post.at("/annotations/1/value/net.app.core.file_list/0/url")))
                .isEqualTo(sent);
    }

    @Test
    void aRetryGetsItsFirstAnswerAfterTheFileIsDeleted() {
        TestChannel channel = alice.openChannel();
        JsonNode body = photo.attachedTo("look");
        String message = alice.postWithKey("first", channel.messages(), body).id();
        String post = alice.postWithKey("first", "/posts", body).id();
        alice.delete(photo.path()).expect(200);

        assertThat(alice.postWithKey("first", channel.messages(), body).id()).isEqualTo(message);
        assertThat(alice.postWithKey("first", "/posts", body).id()).isEqualTo(post);
        alice.postWithKey("second", channel.messages(), body).refused(400, "invalid-input");
        alice.postWithKey("second", "/posts", body).refused(400, "invalid-input");
        assertThat(alice.get(channel.messages()).ids()).containsExactly(message);
        assertThat(alice.get("/users/me/posts").ids()).containsExactly(post);
    }

    @Test
    void nobodyGetsAtAFileByNamingIt() {
        JsonNode pretence = json(
                "{'text': 'a', 'annotations': [{'type': 'a.b', 'value': {'file_id': ?, 'file': ?, 'format': 'url'}}]}",
                photo.id(),
                photo.file());

        bob.post("/posts", photo.attachedTo("stolen")).refused(403, "forbidden", "owner");
        bob.get(photo.path() + "/content?file_token=post_"
                        + bob.post("/posts", pretence).id())
                .refused(403, "forbidden");
        alice.withScopes("write_post")
                .post("/posts", json(photo.attachedTo("a").toString().replace(photo.token(), "wrong")))
                .refused(403, "forbidden", "file_token");
        alice.call("PATCH", "/users/me", photo.attachedTo(""))
                .refused(400, "invalid-input", "only in a message or a post");
        NOBODY.get(URI.create(photo.file().get("url").textValue())
                        .getPath()
                        .replace("-original-", "-image_thumb_200s-"))
                .refused(404, "not-found");
    }

    @Test
    void aStreamedMessageHasWorkingLinks() {
        TestChannel channel = alice.openChannel(bob);
        try (LiveStream stream = new LiveStream(bob, "&include_annotations=1")) {
            stream.subscribe(channel);
            alice.post(channel.messages(), photo.attachedTo("look")).expect(200);

            TestUpload.fetch(
                            NOBODY,
                            stream.nextMessage().at("/annotations/0/value/url").textValue())
                    .expect(200);
        }
    }

    private static byte[] bytesAt(JsonNode url) {
        return TestUpload.fetch(NOBODY, url.textValue()).expect(200).response().asByteArray();
    }
}
