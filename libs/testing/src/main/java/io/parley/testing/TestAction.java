package io.parley.testing;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;

/** An action of a test's own. */
public record TestAction(Client owner, JsonNode made) {

    public static TestAction of(Client owner, String test, String action) {
        return new TestAction(owner, attempt(owner, test, action).data());
    }

    public static TestReply attempt(Client owner, String test, String action) {
        return owner.post("/actions", json("{'name': 'An alert', 'test': ?, 'action': ?}", test, action));
    }

    public String path() {
        return "/actions/" + made.get("id").asText();
    }

    /** Waits for at least this many, and gives them all, newest first. */
    public JsonNode attempts(int count) {
        Eventually.holds(
                () -> assertThat(owner.get(path() + "/attempts").data()).hasSizeGreaterThanOrEqualTo(count));
        return owner.get(path() + "/attempts").data();
    }

    /** Waits for Parley to switch it off, and gives the reason. */
    public String switchedOff() {
        Eventually.holds(() ->
                assertThat(owner.get(path()).data().get("enabled").asBoolean()).isFalse());
        return owner.get(path()).data().get("disabled_reason").asText();
    }

    public void setEnabled(boolean enabled) {
        owner.put(path(), json("{'enabled': ?}", enabled)).expect(200);
    }
}
