package io.parley.files;

import static io.parley.testing.JsonNodes.json;
import static io.parley.testing.LimitAssertions.assertLimit;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Parallel;
import io.parley.testing.Rows;
import io.parley.testing.TestReply;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FileLimitsTest {
    private final User alice = User.create();
    private final Rows files = new Rows("files", "file");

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

        TestUpload upload = TestUpload.of(alice, "a.png", "image/png", bomb);

        assertThat(upload.file().has("image_info")).isFalse();
        assertThat(upload.file().get("derived_files")).isEmpty();
        assertThat(TestUpload.fetch(alice, upload.path() + "/content")
                        .response()
                        .asByteArray())
                .isEqualTo(bomb);
    }

    private TestReply create() {
        return alice.post("/files", json("{'type': 'a.b'}"));
    }
}
