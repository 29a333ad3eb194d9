package io.parley.acceptance.auth;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestChannel;
import io.parley.testing.TestTarget;
import io.parley.testing.User;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A login that is not fit to be a username works wherever one does. Each here begins with another user's name. */
class LoginsIT {
    private final User alice = User.create();
    private final User sam = User.create();

    @ParameterizedTest
    @ValueSource(strings = {".rivera", "-jo+work@example.com"})
    void aLoginNamesItsUserAndIsNeverShown(String ending) {
        String login = sam.name() + ending;
        User rivera = new User(
                login, TestStack.tokens(TestTarget.CLIENT_ID, List.of(login)).get(0));
        JsonNode profile = rivera.get("/users/me").data();
        String id = profile.get("id").textValue();
        TestChannel channel = alice.openChannel(sam, rivera);

        JsonNode mentions = alice.post(channel.messages(), json("{'text': ?}", "@" + login + " could you sign this?"))
                .data()
                .at("/entities/mentions");

        assertThat(JsonNodes.each(mentions, "id")).containsExactly(id);
        assertThat(mentions.at("/0/name")).isEqualTo(profile.get("username"));
        assertThat(rivera.view(channel).get("mention_count").intValue()).isOne();
        assertThat(sam.view(channel).get("mention_count").intValue()).isZero();
        for (String parameter : List.of("query=", "mentions=")) {
            String search = "/channels/messages/search?channel_ids=" + channel.id() + "&" + parameter;
            assertThat(alice.get(search + Client.encode("@" + login)).ids()).hasSize(1);
            assertThat(alice.get(search + Client.encode(sam.handle())).ids()).isEmpty();
        }
        alice.post("/channels/pm/messages", json("{'text': 'hi', 'destinations': [?]}", "@" + login))
                .expect(200);
        assertThat(rivera.get("/users/me/channels/pm/num_unread").data().intValue())
                .isOne();
        assertThat(alice.get("/users/@" + Client.encode(login)).data().get("id").textValue())
                .isEqualTo(id);
        assertThat(alice.post("/users/@" + Client.encode(login) + "/follow").text())
                .contains(id)
                .doesNotContain(login);
        assertThat(alice.call("PATCH", "/users/me", json("{'description': {'text': ?}}", "with @" + login))
                        .data()
                        .at("/description/entities/mentions/0/id")
                        .textValue())
                .isEqualTo(id);
        alice.post("/actions", json("{'name': 'a', 'test': ?, 'action': 'filter'}", "@" + login))
                .expect(200);
        Client.anonymous().get("/users/@" + Client.encode(login)).expect(404);
        Client.anonymous().get("/users/@" + Client.encode(login) + "/posts").expect(404);
    }
}
