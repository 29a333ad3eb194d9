package io.parley.acceptance.files;

import static io.parley.testing.JsonNodes.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.TestReply;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesIT {
    private static final Client NOBODY = Client.anonymous();

    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void whatIsUploadedComesBackWholeOrInPartUntilItIsDeleted() throws IOException {
        byte[] bytes = new byte[3_000_000];
        new Random(1).nextBytes(bytes);
        TestUpload upload = TestUpload.of(alice, "a.zip", "application/zip", bytes);
        String url = upload.file().get("url").textValue();
        String path = URI.create(url).getPath();
        Path blob = blobOf(upload);

        TestReply whole = TestUpload.fetch(alice, upload.path() + "/content").expect(200);
        TestReply part =
                new TestReply(NOBODY.request().header("Range", "bytes=5-9").get(path)).expect(206);

        assertThat(whole.response().asByteArray()).isEqualTo(bytes);
        assertThat(upload.file().get("size").intValue()).isEqualTo(bytes.length);
        assertThat(part.response().asByteArray()).isEqualTo(Arrays.copyOfRange(bytes, 5, 10));
        assertThat(part.header("Content-Range")).isEqualTo("bytes 5-9/3000000");
        assertThat(NOBODY.call("HEAD", path, null).header("Content-Length")).isEqualTo("3000000");
        new TestReply(NOBODY.request()
                        .header("If-None-Match", whole.header("ETag"))
                        .get(path))
                .expect(304);
        assertThat(alice.get("/users/me/files/storage").data().get("used").intValue())
                .isEqualTo(bytes.length);
        assertThat(blob).hasBinaryContent(bytes);

        alice.delete(upload.path()).expect(200);
        TestUpload.fetch(NOBODY, url).refused(404, "not-found");
        Eventually.holds(() -> assertThat(blob).doesNotExist());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"text/html", "image/svg+xml", "application/xhtml+xml", "text/javascript", "text/xml", "image/png"
            })
    void nothingUploadedCanRunAsAPage(String type) {
        TestUpload upload = TestUpload.of(alice, "a.html", type, "<script>alert(1)</script>".getBytes(UTF_8));

        TestReply download = TestUpload.fetch(alice, upload.path() + "/content").expect(200);

        assertThat(download.header("Content-Type"))
                .isEqualTo(type.equals("image/png") ? type : "application/octet-stream");
        assertThat(download.header("Content-Security-Policy")).contains("sandbox", "default-src 'none'");
        assertThat(download.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }

    @Test
    void aFileCanBeAttachedOnlyOnceItHasContent() {
        TestUpload upload =
                new TestUpload(alice.post("/files", json("{'type': 'a.b'}")).data());

        alice.post("/posts", upload.attachedTo("a")).refused(400, "invalid-input", "no content");
        new TestReply(alice.request()
                        .contentType("text/plain")
                        .header("X-ADN-Filename", "a.txt")
                        .body("hello")
                        .put(upload.path() + "/content"))
                .expect(204);

        assertThat(alice.get(upload.path()).data().get("name").textValue()).isEqualTo("a.txt");
        alice.post(
                        "/posts",
                        json(
                                "{'text': 'a', 'annotations': [{'type': 'a.b', 'value': {'+net.app.core.file': ?}}]}",
                                upload.reference("url")))
                .expect(200);
    }

    @Test
    void aUserHasGeneratedPicturesUntilTheyUploadTheirOwn() throws IOException {
        String generated = "/users/" + alice.id() + "/avatar";
        assertThat(sizeAt(generated)).isEqualTo("200x200");
        assertThat(sizeAt("/users/me/cover")).isEqualTo("960x260");
        assertThat(TestUpload.fetch(NOBODY, generated).text())
                .isNotEqualTo(TestUpload.fetch(NOBODY, "/users/" + bob.id() + "/avatar")
                        .text());

        setPicture("avatar", "not an image".getBytes(UTF_8)).refused(400, "invalid-input", "avatar", "PNG");
        JsonNode avatar = setPicture("avatar", TestUpload.png(300, 100)).data().get("avatar_image");
        setPicture("cover", TestUpload.png(1000, 300)).expect(200);

        assertThat(bob.get("/users/" + alice.id()).data().get("avatar_image")).isEqualTo(avatar);
        assertThat(avatar.get("is_default").booleanValue()).isFalse();
        assertThat(sizeAt(generated)).isEqualTo(avatar.get("width") + "x" + avatar.get("height"));
        assertThat(sizeAt(generated + "?w=50")).isEqualTo("64x64");
        assertThat(sizeAt("/users/me/cover")).isEqualTo("1000x300");
        assertThat(alice.delete("/users/me/avatar")
                        .data()
                        .at("/avatar_image/is_default")
                        .booleanValue())
                .isTrue();
        TestUpload.fetch(NOBODY, avatar.get("url").textValue()).refused(404, "not-found");
    }

    private TestReply setPicture(String kind, byte[] bytes) {
        return new TestReply(
                alice.request().multiPart(kind, "a.png", bytes, "image/png").post("/users/me/" + kind));
    }

    private String sizeAt(String url) throws IOException {
        BufferedImage image =
                ImageIO.read(TestUpload.fetch(alice, url).expect(200).response().asInputStream());
        return image.getWidth() + "x" + image.getHeight();
    }

    private static Path blobOf(TestUpload upload) {
        String key = new Database("files")
                .column("select blobs::json #>> '{original,key}' from file where id = " + upload.id())
                .get(0);
        return TestStack.LAUNCHER
                .data()
                .resolve("files")
                .resolve(key.substring(0, 2))
                .resolve(key);
    }
}
