package io.parley.acceptance.limits;

import static io.parley.testing.JsonNodes.json;
import static io.parley.testing.LimitAssertions.assertLimit;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.RawHttp;
import io.parley.testing.TestReply;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class FileLimitsIT {
    private static final int MAX_BYTES = 100 << 20;

    private final User alice = User.create();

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
