package io.parley.acceptance.limits;

import static io.parley.testing.JsonNodes.json;
import static io.parley.testing.LimitAssertions.assertLimit;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Parallel;
import io.parley.testing.RawHttp;
import io.parley.testing.Rows;
import io.parley.testing.TestReply;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FileLimitsIT {
    private static final int MAX_BYTES = 100 << 20;

    private final User alice = User.create();
    private final Rows files = new Rows("files", "file");

    /** The last is refused by its head alone. */
    @Test
    void maxBytes() throws IOException {
        TestUpload upload =
                new TestUpload(alice.post("/files", json("{'type': 'a.b'}")).data());

        put(upload, MAX_BYTES + 1, true).refused(413, "body-too-large", " " + MAX_BYTES + " ");
        put(upload, MAX_BYTES, true).expect(204);
        put(upload, 2 * MAX_BYTES, false).refused(413, "body-too-large", " " + MAX_BYTES + " ");

        assertThat(alice.delete(upload.path()).data().get("size").intValue()).isEqualTo(MAX_BYTES);
    }

    @Test
    void bytesPerUser() {
        TestUpload first = TestUpload.of(alice, "a", "text/plain", new byte[0]);
        files.copy("id = " + first.id(), 10, Map.of("total_size", "(1 << 30) - 1", "blobs", "'{}'"));

        List<TestReply> replies = Parallel.run(4, attempt -> TestUpload.attempt(alice, "a", "text/plain", new byte[5]));

        assertThat(replies)
                .filteredOn(reply -> reply.status() != 200)
                .hasSize(2)
                .allSatisfy(reply -> reply.refused(413, "quota-exceeded", "10737418240"));
        assertThat(alice.get("/users/me/files/storage").data().get("available").intValue())
                .isZero();
    }

    @Test
    void perUser() {
        files.copy("id = " + create().id(), 19_998, Map.of());

        assertLimit(20_000, nth -> create());
        files.delete("user_id = " + alice.id());
    }

    /** A header that promises 2.5 billion pixels, of which the file holds a few. */
    @Test
    void maxPixels() {
        byte[] bomb = TestUpload.png(1, 1);
        ByteBuffer.wrap(bomb).putInt(16, 50_000).putInt(20, 50_000);

        TestUpload.attempt(alice, "a.png", "image/png", bomb).refused(400, "limit-exceeded", "40000000 pixels");
    }

    @Test
    void attachments() {
        JsonNode reference = TestUpload.image(alice).reference("url");

        assertLimit(
                20,
                count -> alice.post(
                        "/posts",
                        json(
                                "{'text': 'a', 'annotations': [{'type': 'a.b', 'value': {'+net.app.core.file_list': ?}}]}",
                                nCopies(count, reference))));
    }

    private TestReply create() {
        return alice.post("/files", json("{'type': 'a.b'}"));
    }

    private TestReply put(TestUpload upload, int size, boolean withBody) throws IOException {
        try (RawHttp http = new RawHttp()) {
            http.sendHead("PUT " + upload.path() + "/content", RawHttp.bearer(alice), "Content-Length: " + size);
            byte[] megabyte = new byte[1 << 20];
            for (int left = withBody ? size : 0; left > 0; left -= megabyte.length) {
                http.send(left < megabyte.length ? new byte[left] : megabyte);
            }
            return http.readReply();
        }
    }
}
