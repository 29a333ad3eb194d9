package io.parley.acceptance.automation;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Client;
import io.parley.testing.Eventually;
import io.parley.testing.TestReply;

record TestAction(Client owner, JsonNode made) {

    static TestAction of(Client owner, String test, String action) {
        return new TestAction(owner, attempt(owner, test, action).data());
    }

    static TestReply attempt(Client owner, String test, String action) {
        return owner.post("/actions", json("{'name': 'An alert', 'test': ?, 'action': ?}", test, action));
    }

    String path() {
        return "/actions/" + made.get("id").asText();
    }

    /** Waits for at least this many, and gives them all, newest first. */
    JsonNode attempts(int count) {
        Eventually.holds(
                () -> assertThat(owner.get(path() + "/attempts").data()).hasSizeGreaterThanOrEqualTo(count));
        return owner.get(path() + "/attempts").data();
    }

    /** Waits for Parley to switch it off, and gives the reason. */
    String switchedOff() {
        Eventually.holds(() ->
                assertThat(owner.get(path()).data().get("enabled").asBoolean()).isFalse());
        return owner.get(path()).data().get("disabled_reason").asText();
    }

    void setEnabled(boolean enabled) {
        owner.put(path(), json("{'enabled': ?}", enabled)).expect(200);
    }
}
