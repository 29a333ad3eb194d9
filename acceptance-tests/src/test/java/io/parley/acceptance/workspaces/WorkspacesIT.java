package io.parley.acceptance.workspaces;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.TestStack;
import io.parley.acceptance.support.TestWorkspace;
import io.parley.testing.Client;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestApp;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Isolated;

/** An install with {@code PARLEY_WORKSPACES=true}, as its users meet it. */
@Isolated
@ExtendWith(WithWorkspaces.class)
class WorkspacesIT {
    private final User alice = WithWorkspaces.newUser();
    private final User bob = WithWorkspaces.newUser();
    private final User rival = WithWorkspaces.newUser();
    private final TestWorkspace acme = TestWorkspace.of(alice, bob);
    private final TestWorkspace globex = TestWorkspace.of(rival);

    @Test
    void publicMeansTheWorkspacesMembers() {
        TestChannel lobby =
                alice.openChannel(json("{'type': 'a.b', 'readers': {'public': true}, 'writers': {'any_user': true}}"));
        try (LiveStream stream = new LiveStream(bob);
                LiveStream rivals = new LiveStream(rival)) {
            stream.subscribe(lobby);
            rivals.subscribe(lobby, "").expect(404);
            alice.say(lobby, bob.handle() + " " + rival.handle());

            assertThat(JsonNodes.each(stream.nextMessage().at("/entities/mentions"), "id"))
                    .containsExactly(bob.id());
            assertThat(bob.get("/channels/search").ids()).containsExactly(lobby.id());
            Client.anonymous().get(lobby.messages()).refused(401, "token-required");
            TestApp.shared().get(lobby.messages()).expect(404);

            acme.remove(bob);
            alice.say(lobby, "secret");
            bob.get(lobby.messages()).expect(404);
            acme.add(bob);
            stream.subscribe(lobby);
            alice.say(lobby, "welcome back");
            assertThat(stream.nextText()).isEqualTo("welcome back");
        }
    }

    @Test
    void aUserOfTwoSaysWhichAndBridgesNeither() {
        globex.add(bob);

        bob.post("/channels", json("{'type': 'a.b'}")).refused(400, "invalid-input", "workspace");
        TestChannel channel = bob.openChannel(json("{'type': 'a.b', 'workspace': ?}", acme.key()));
        bob.put(channel.member(rival), json("{'role': 'reader'}")).expect(404);
        bob.sendPrivately("hello", alice, rival).expect(400);

        assertThat(rival.view(TestChannel.of(bob.sendPrivately("hello", rival)))
                        .get("workspace")
                        .textValue())
                .isEqualTo(globex.key());
        assertThat(bob.get("/users?ids=" + alice.id() + "," + rival.id()).ids()).hasSize(2);
        assertThat(alice.get("/users/all").ids()).containsExactlyInAnyOrder(alice.id(), bob.id());
    }

    @Test
    void aNewUserIsInNoWorkspaceUntilAdded() {
        Client newcomer = new Client(TestStack.tokens("parley-cli", List.of(TestKeycloakAdmin.uniqueName("n")))
                .get(0));

        newcomer.get("/users/me").expect(200);
        newcomer.post("/channels", json("{'type': 'a.b'}")).refused(403, "forbidden", "no workspace");
    }

    @Test
    void publicPostsAreRefusedInEveryDialect() {
        Stream.of("/posts/stream/global", "/v1/posts/streams/global", "/api/statuses/public_timeline.json")
                .forEach(path -> alice.get(path).expect(403));
        alice.post("/posts", json("{'text': 'hi'}")).refused(403, "forbidden", "workspaces");
    }

    @Test
    void signedLinksWorkWithoutACredential() {
        String picture = new TestReply(alice.request()
                        .multiPart("avatar", "a.png", TestUpload.png(8, 6))
                        .post("/users/me/avatar"))
                .data()
                .at("/avatar_image/url")
                .textValue();

        TestUpload.fetch(Client.anonymous(), picture).expect(200);
        TestUpload.fetch(
                        Client.anonymous(),
                        TestUpload.image(alice).file().get("url").textValue())
                .expect(200);
        TestUpload.fetch(Client.anonymous(), picture.replaceFirst("(/images/\\d+).*", "$1"))
                .expect(404);
    }
}
