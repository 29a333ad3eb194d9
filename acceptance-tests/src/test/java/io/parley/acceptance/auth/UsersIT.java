package io.parley.acceptance.auth;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.Eventually;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UsersIT {
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void anyoneFindsAUserByIdOrName() {
        JsonNode me = alice.get("/users/me").data();
        JsonNode byName = Client.anonymous()
                .get("/users/" + alice.handle().toUpperCase(Locale.ROOT))
                .data();
        JsonNode toBob = bob.get("/stream/0/users/" + alice.id()).data();

        assertThat(me.get("username").textValue()).isEqualTo(alice.name());
        assertThat(me.at("/description/entities/links").isArray()).isTrue();
        assertThat(me.get("auto_subscribe").textValue()).isEqualTo("everyone");
        assertThat(me.has("you_muted")).isFalse();
        assertThat(byName.get("id")).isEqualTo(me.get("id"));
        assertThat(byName.has("auto_subscribe")).isFalse();
        assertThat(toBob.get("you_muted").booleanValue()).isFalse();
        Client.anonymous().get("/users/me").refused(401, "token-required");
        Stream.of("@nobody_has_this", "0", "99999999999999999999", "alice", "@", "@a%20b")
                .forEach(user -> alice.get("/users/" + user).refused(404, "not-found"));
    }

    @Test
    void aLookupLeavesOutWhoeverIsUnknown() {
        String ids = alice.id() + ",%20" + bob.handle() + "," + alice.handle() + ",0,@nobody_has_this";

        assertThat(alice.get("/users?ids=" + ids).ids()).containsExactlyInAnyOrder(alice.id(), bob.id());
        Client.anonymous().get("/users?ids=" + ids).refused(401, "token-required");
        alice.get("/users?ids=x").refused(400, "invalid-input", "ids");
        alice.get("/users").refused(400, "invalid-input", "ids");
    }

    @Test
    void someoneWhoHasNeverSignedInCanBeNamedOnAnAcl() {
        Person pat = Person.create();

        TestChannel channel =
                alice.openChannel(json("{'type': 'com.example.chat', 'readers': {'user_ids': [?]}}", pat.handle()));

        Registration.create().apiToken(pat, "messages").get(channel.path()).expect(200);
    }

    @Test
    void firstRequestsAtOnceMakeOneAccount() {
        Client jwt = Registration.create().jwt(Person.create(), "basic");

        assertThat(Set.copyOf(Parallel.run(6, n -> jwt.get("/users/me").id()))).hasSize(1);
    }

    @Test
    void anUnfitLoginGetsAHandleThatNobodyCanTakeAway() {
        String stem = TestKeycloakAdmin.uniqueName("j");
        Person pat = Person.named(stem + ".doe@example.com");
        Registration app = Registration.create();

        String handle = app.apiToken(pat, "basic")
                .get("/users/me")
                .data()
                .get("username")
                .textValue();

        assertThat(handle).matches(stem + "_doe_[a-z0-9]{5}");
        assertThat(alice.get("/users/@" + handle).id())
                .isEqualTo(app.jwt(pat, "basic").get("/users/me").id());
        JsonNode latecomer =
                app.apiToken(Person.named(handle), "basic").get("/users/me").data();
        assertThat(latecomer.get("username").textValue()).isNotEqualTo(handle);
    }

    @Test
    void aWholeUserCanBeSentBackWithChanges() {
        ObjectNode me = (ObjectNode) alice.get("/users/me").data();
        me.put("id", Long.parseLong(alice.id())).put("username", "ignored").put("name", "Alice 😀");
        me.put("locale", "pt_BR").put("timezone", "US/Central");
        me.withObject("/description").put("text", "Ask " + bob.handle() + " about #tea at example.com");

        JsonNode saved = alice.put("/users/me", me).data();

        assertThat(alice.get("/users/me").data()).isEqualTo(saved);
        assertThat(alice.put("/users/me", saved).data()).isEqualTo(saved);
        assertThat(saved.get("username").textValue()).isEqualTo(alice.name());
        assertThat(saved.get("name").textValue()).isEqualTo("Alice 😀");
        assertThat(saved.at("/description/entities/mentions/0/id").textValue()).isEqualTo(bob.id());
        assertThat(saved.at("/description/entities/hashtags/0/name").textValue())
                .isEqualTo("tea");
        assertThat(saved.at("/description/entities/links/0/text").textValue()).isEqualTo("example.com");
        alice.put("/users/me", json("{'name': 'A'}")).refused(400, "invalid-input", "locale");
    }

    @Test
    void aPatchChangesOnlyWhatItNamesAndOtherServicesFollow() {
        TestChannel channel = alice.openChannel();
        patch(alice, json("{'annotations': [{'type': 'a.b', 'value': {'n': 1}}, {'type': 'c.d', 'value': {'n': 2}}]}"))
                .expect(200);

        patch(alice, json("{'name': 'Renamed', 'annotations': [{'type': 'a.b'}]}"))
                .expect(200);

        assertThat(bob.get("/users/" + alice.id() + "?include_user_annotations=1")
                        .data()
                        .get("annotations"))
                .isEqualTo(json("[{'type': 'c.d', 'value': {'n': 2}}]"));
        assertThat(bob.get("/users/" + alice.id()).data().has("annotations")).isFalse();
        Eventually.holds(() ->
                assertThat(alice.view(channel).at("/owner/name").textValue()).isEqualTo("Renamed"));
    }

    @Test
    void aBadProfileChangesNothing() {
        JsonNode before = alice.get("/users/me").data();

        patch(alice, json("{'name': ?}", "x".repeat(51))).refused(400, "limit-exceeded", "name", "50");
        patch(alice, json("{'description': {'text': ?}}", "x".repeat(257))).refused(400, "limit-exceeded", "256");
        patch(alice, json("{'name': 'Fine', 'timezone': 'Mars/Olympus'}")).refused(400, "invalid-input", "timezone");
        patch(alice, json("{'description': 'text'}")).refused(400, "invalid-input", "description");
        patch(alice.withScopes("basic"), json("{'name': 'Fine'}")).refused(403, "missing-scope", "update_profile");

        assertThat(alice.get("/users/me").data()).isEqualTo(before);
    }

    @Test
    void searchFindsNamesDescriptionsAndHashtagsWithTheHandleFirst() {
        String word = TestKeycloakAdmin.uniqueName("w");
        patch(alice, json("{'name': ?, 'description': {'text': ?}}", "Zoë " + word, "茶道 fan of " + bob.name()))
                .expect(200);
        patch(bob, json("{'description': {'text': ?}}", "#" + word)).expect(200);

        assertThat(search("zoe " + word.substring(0, 7))).containsExactly(alice.id());
        assertThat(search(word + " 茶道")).containsExactly(alice.id());
        assertThat(search("#" + word)).containsExactly(bob.id());
        assertThat(search(bob.handle())).containsExactly(bob.id(), alice.id());
        assertThat(search("':*&!")).isEmpty();

        TestReply first = alice.get("/users/search?count=1&q=" + word);
        TestReply second = alice.get("/users/search?q=" + word + "&before_id="
                + first.meta().get("min_id").textValue());
        assertThat(List.of(first.ids(), second.ids()))
                .containsExactlyInAnyOrder(List.of(alice.id()), List.of(bob.id()));

        bob.post("/users/" + alice.id() + "/block").expect(200);
        assertThat(search(word)).containsExactly(alice.id());
        alice.get("/users/search").refused(400, "invalid-input", "q");
    }

    @Test
    void imagesAreRedirects() {
        String avatar = Client.anonymous()
                .get("/users/" + alice.handle() + "/avatar?w=50")
                .expect(302)
                .header("Location");
        String cover = Client.anonymous()
                .get("/users/me/cover?access_token=" + alice.token())
                .expect(302)
                .header("Location");

        assertThat(avatar).isEqualTo(TestStack.url() + "/images/default/avatar/" + alice.id() + "?w=50");
        assertThat(cover).isEqualTo(TestStack.url() + "/images/default/cover/" + alice.id());
    }

    private List<String> search(String query) {
        return alice.get("/users/search?q=" + Client.encode(query)).ids();
    }

    private static TestReply patch(User user, JsonNode changes) {
        return user.call("PATCH", "/users/me", changes);
    }
}
