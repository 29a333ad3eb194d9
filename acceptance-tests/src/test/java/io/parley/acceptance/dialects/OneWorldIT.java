package io.parley.acceptance.dialects;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.JsonNodes;
import io.parley.testing.User;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class OneWorldIT {

    private final User alice = User.create();
    private final Classic classic = Classic.of(alice);

    @Test
    void aPostFromEachDialectIsReadInAll() {
        String timeline = "statuses/user_timeline/" + alice.name();
        alice.publish("native");
        alice.post("/v1/posts", json("{'text': 'pnut'}")).expect(201);
        classic.write("statuses/update.json", "status", "twitter");
        classic.postEntry(timeline + ".atom", "<title>atom</title>").expect(201);
        alice.post("/api2/user/messages?message=esme").expect(200);
        List<String> texts = List.of("esme", "atom", "twitter", "pnut", "native");

        assertThat(alice.get("/users/me/posts").texts()).isEqualTo(texts);
        assertThat(alice.get("/v1/users/me/posts").data())
                .map(post -> post.at("/content/text").asText())
                .isEqualTo(texts);
        assertThat(JsonNodes.each(classic.read(timeline + ".json"), "text")).isEqualTo(texts);
        assertThat(XmlReply.of(classic.get(timeline + ".atom")).all("/feed/entry/title"))
                .isEqualTo(texts);

        assertThat(XmlReply.of(alice.get("/api2/user/messages?history=9")).all("//body"))
                .isEqualTo(texts);

        String id = alice.get("/users/me/posts").ids().get(2);
        classic.call("DELETE", "statuses/show/" + id + ".atom").expect(200);
        assertThat(alice.get("/posts/" + id).data().get("is_deleted").asBoolean())
                .isTrue();
        assertThat(alice.get("/v1/posts/" + id).data().has("content")).isFalse();
        classic.get("statuses/show/" + id + ".json").expect(410);
    }

    @Test
    void aMarkerMovedInOneHasMovedInAll() {
        String lastRead = TweetMarkerIT.pathOf("lastread", alice.name());
        Supplier<List<String>> positions = () -> List.of(
                alice.get("/posts/stream").meta().at("/marker/id").asText(),
                alice.get("/v1/posts/streams/me").meta().at("/marker/id").asText(),
                alice.get(lastRead).json().at("/timeline/id").asText());

        alice.post("/posts/marker", json("{'name': 'my_stream', 'id': 2}")).expect(200);
        assertThat(positions.get()).containsOnly("2");
        alice.post("/v1/markers", json("[{'name': 'personal', 'id': 4}]")).expect(200);
        assertThat(positions.get()).containsOnly("4");
        alice.post(lastRead, json("{'timeline': {'id': 6}}")).expect(200);
        assertThat(positions.get()).containsOnly("6");
    }
}
