package io.parley.acceptance.faults.clients;

import static io.parley.acceptance.support.Json.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.faults.history.Item;
import io.parley.acceptance.faults.history.Op;
import io.parley.acceptance.support.Upload;
import java.net.URI;
import java.util.UUID;

/** Posts, now and then with a new file, and retries as a {@link Writer} does. It reads along in its home timeline too. */
final class Poster implements Runnable {
    private final Scene scene;
    private long reached;

    Poster(Scene scene) {
        this.scene = scene;
    }

    @Override
    public void run() {
        String key = UUID.randomUUID().toString();
        boolean attaches = scene.oneIn(4);
        JsonNode post =
                attaches ? new Upload(scene.line().upload(key).data()).attachedTo(key) : json("{'text': ?}", key);
        scene.record(new Op.Posted(
                scene.line()
                        .insist("POST", "/posts", post, key)
                        .data()
                        .get("id")
                        .asLong(),
                key,
                attaches));
        readOn();
    }

    /** Once all have stopped posting. */
    void finish() {
        boolean more = true;
        while (more) {
            more = readOn();
        }
        scene.record(new Op.ReadToTheEnd(scene.handle()));
    }

    private boolean readOn() {
        Line.Answer page = scene.line()
                .insist("GET", "/posts/stream?include_annotations=1&count=-200&since_id=" + reached, null, null);
        for (int at = page.data().size() - 1; at >= 0; at--) {
            JsonNode post = page.data().get(at);
            reached = post.get("id").asLong();
            JsonNode file = post.at("/annotations/1/value/net.app.core.file_list/0/url");
            String content = file.isMissingNode()
                    ? null
                    : scene.line()
                            .insist("GET", URI.create(file.textValue()).getPath(), null, null)
                            .body()
                            .asText();
            scene.record(new Op.PostSeen(scene.handle(), Item.of(post), content));
        }
        return page.body().at("/meta/more").asBoolean();
    }
}
