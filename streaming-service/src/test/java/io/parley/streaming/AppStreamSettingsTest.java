package io.parley.streaming;

import static io.parley.testing.JsonNodes.json;
import static io.parley.testing.LimitAssertions.assertLimit;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Client;
import io.parley.testing.TestApp;
import io.parley.testing.TestAppStream;
import io.parley.testing.TestReply;
import io.parley.testing.TestTarget;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AppStreamSettingsTest {
    private static final JsonNode TEA = TestAppStream.filter("include_any", "/data/text", "matches", "tea");

    private final TestApp app = TestApp.create();
    private final TestApp otherApp = TestApp.create();

    @Test
    void aStreamIsMadeFoundChangedAndDeleted() {
        long filter = Long.parseLong(app.post("/filters", TEA).id());
        TestReply made = app.post(
                "/streams",
                json("{'object_types': ['post', 'message'], 'type': 'long_poll', 'key': 'k', 'filter_id': ?}", filter));
        TestAppStream stream = TestAppStream.of(made);
        TestAppStream.create(app, "user");

        assertThat(stream.endpoint())
                .startsWith(TestTarget.current().url() + "/stream/app/")
                .doesNotContain("?", app.token());
        assertThat(made.data().at("/filter/clauses")).isEqualTo(TEA.get("clauses"));
        assertThat(app.get("/streams?key=k").data()).containsExactly(made.data());
        assertThat(app.get("/streams?key=other").data()).isEmpty();

        JsonNode changed = app.put(stream.path(), json("{'object_types': ['channel'], 'type': 'long_poll'}"))
                .data();
        assertThat(changed.get("object_types")).isEqualTo(json("['channel']"));
        assertThat(changed.has("filter") || changed.has("key")).isFalse();
        assertThat(app.delete(stream.path()).data()).isEqualTo(changed);
        app.get(stream.path()).refused(404, "not-found");
        assertThat(app.delete("/streams").data()).hasSize(1);
        assertThat(app.get("/streams").data()).isEmpty();
    }

    @Test
    void aStreamIsItsAppsAlone() {
        TestAppStream stream = TestAppStream.create(app, "message");

        otherApp.get(stream.path()).refused(404, "not-found");
        otherApp.put(stream.path(), json("{'object_types': ['user']}")).refused(404, "not-found");
        otherApp.delete(stream.path()).refused(404, "not-found");
        User.create().grant(app, "messages").get("/streams").refused(403, "wrong-token-kind");
        Client.anonymous().get("/streams").refused(401, "token-required");
        new TestAppStream("", stream.endpoint().replace("/app/", "/app/1"))
                .attempt("")
                .refused(404, "not-found");
    }

    @Test
    void aBadStreamIsRefused() {
        JsonNode keyed = json("{'object_types': ['message'], 'key': 'k'}");
        TestAppStream stream = TestAppStream.of(app.post("/streams", keyed));
        String foreignFilter = otherApp.post("/filters", TEA).id();

        app.put(stream.path(), keyed).expect(200);
        app.post("/streams", keyed).refused(400, "invalid-input", "key");
        app.post("/streams").expect(400);
        app.post("/streams", json("{'object_types': []}")).refused(400, "invalid-input", "object_types");
        app.post("/streams", json("{'object_types': ['poll']}")).refused(400, "invalid-input", "object_types");
        app.post("/streams", json("{'object_types': ['user'], 'type': 'push'}")).refused(400, "invalid-input", "type");
        app.post("/streams", json("{'object_types': ['user'], 'filter_id': ?}", foreignFilter))
                .refused(400, "invalid-input", "filter_id");
        stream.attempt("?cursor=soon").refused(400, "invalid-input", "cursor");
        stream.attempt("?cursor=999999999999-0").refused(400, "invalid-input", "cursor");
    }

    @Test
    void streamsAndFiltersAreBounded() {
        IntStream.range(0, 5).forEach(i -> TestAppStream.create(app, "message"));
        app.post("/streams", json("{'object_types': ['user']}")).refused(400, "limit-exceeded", "5");

        Client owner = User.create();
        IntStream.range(0, 50).forEach(i -> owner.post("/filters", TEA).expect(200));
        owner.post("/filters", TEA).refused(400, "limit-exceeded", "50");
    }

    @Test
    void aFilterBelongsToItsUserAndServesItsApp() {
        User alice = User.create();
        User throughApp = alice.grant(app, "basic");
        TestReply made = throughApp.post("/filters", TEA);
        String path = "/filters/" + made.id();

        assertThat(made.data().at("/owner/id").textValue()).isEqualTo(alice.id());
        assertThat(throughApp.get("/filters").ids()).containsExactly(made.id());
        alice.get(path).refused(404, "not-found");
        app.delete(path).refused(404, "not-found");
        app.post("/streams", json("{'object_types': ['message'], 'filter_id': ?}", made.id()))
                .expect(200);

        throughApp
                .put(path, TestAppStream.filter("exclude_all", "id", "lt", 1))
                .refused(400, "invalid-input", "clauses[0].field");
        throughApp
                .put(path, TestAppStream.filter("exclude_all", "/data/id", "lt", 1))
                .expect(200);
        assertThat(throughApp.get(path).data().path("match_policy").textValue()).isEqualTo("exclude_all");
        assertThat(throughApp.delete("/filters").ids()).containsExactly(made.id());
        throughApp.get(path).refused(404, "not-found");
    }

    @Test
    void filterClauses() {
        User alice = User.create();

        assertLimit(
                50,
                count -> alice.post(
                        "/filters",
                        json("{'match_policy': 'include_any', 'clauses': ?}", nCopies(count, TEA.at("/clauses/0")))));
    }
}
