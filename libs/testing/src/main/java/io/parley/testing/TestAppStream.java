package io.parley.testing;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.List;

/** An app stream of a test's own. */
public record TestAppStream(String path, String endpoint) {
    public static TestAppStream create(Client app, String... objectTypes) {
        return of(app.post("/streams", json("{'object_types': ?, 'type': 'long_poll'}", List.of(objectTypes))));
    }

    public static TestAppStream of(TestReply shown) {
        return new TestAppStream(
                "/streams/" + shown.id(), shown.data().path("endpoint").textValue());
    }

    /** A filter with one clause about messages. */
    public static JsonNode filter(String policy, String field, String operator, Object value) {
        return json(
                "{'match_policy': ?, 'clauses': [{'object_type': 'message', 'field': ?, 'operator': ?, 'value': ?}]}",
                policy,
                field,
                operator,
                value);
    }

    public AppStreamListener listen() {
        return listen("");
    }

    public AppStreamListener listen(String query) {
        return new AppStreamListener(endpoint + query);
    }

    /** For a connection that is expected to be refused. */
    public TestReply attempt(String suffix) {
        return Client.anonymous().get(URI.create(endpoint).getPath() + suffix);
    }
}
