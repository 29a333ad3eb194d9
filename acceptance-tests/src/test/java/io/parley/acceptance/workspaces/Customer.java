package io.parley.acceptance.workspaces;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.acceptance.support.TestWorkspace;
import io.parley.testing.TestChannel;
import io.parley.testing.TestGroup;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.net.URI;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A workspace with something of every kind. All that is written there has {@link #secret} beside {@link Thing#WORD}. */
final class Customer {
    final String secret = TestKeycloakAdmin.uniqueName("secret");
    final User user = WithWorkspaces.newUser();
    final TestWorkspace workspace = TestWorkspace.of(user);
    final Map<Thing, String> things = new EnumMap<>(Thing.class);

    private final String word = TestKeycloakAdmin.uniqueName("word");
    private final String text = "#" + word + " " + secret;

    Customer() {
        things.putAll(Map.of(
                Thing.USER_ID, user.id(),
                Thing.HANDLE, user.handle(),
                Thing.USERNAME, user.name(),
                Thing.WORKSPACE, workspace.key(),
                Thing.WORD, word));
        grow();
    }

    /** Adds one more of everything. The things are then the newest. */
    void grow() {
        User colleague = WithWorkspaces.newUser();
        workspace.add(colleague);
        Stream.of(user, colleague)
                .forEach(one -> one.call("PATCH", "/users/me", json("{'name': ?}", text))
                        .expect(200));
        TestGroup group = TestGroup.of(user, json("{'name': ?}", word + " " + secret), colleague);
        TestChannel open = channel("{'public': true}", json("{'any_user': true}"));
        TestChannel closed = channel("{}", group.asWriters().get("writers"));
        TestUpload file = TestUpload.of(user, secret + ".png", "image/png", TestUpload.png(8, 6));
        user.say(closed, text);
        user.sendPrivately(text, colleague).expect(200);
        things.putAll(Map.of(
                Thing.OPEN_CHANNEL, open.id(),
                Thing.PRIVATE_CHANNEL, closed.id(),
                Thing.MESSAGE, user.post(open.messages(), file.attachedTo(text)).id(),
                Thing.FILE, file.id(),
                Thing.GROUP, group.id(),
                Thing.INVITATION,
                        user.post(closed.invitations(), json("{}"))
                                .data()
                                .get("code")
                                .textValue(),
                Thing.TRACK,
                        user.post("/tracks", json("{'pattern': ?}", secret + group.id()))
                                .id(),
                Thing.ACTION,
                        user.post("/actions", json("{'name': ?, 'test': '#none', 'action': 'filter'}", secret))
                                .id(),
                Thing.FILTER,
                        user.post(
                                        "/filters",
                                        json(
                                                "{'name': ?, 'match_policy': 'include_any', 'clauses': [?]}",
                                                secret,
                                                json(
                                                        "{'object_type': 'message', 'field': '/data/text', 'operator': 'equals', 'value': 'a'}")))
                                .id()));
        user.call("PUT", "/files/" + file.id(), json("{'public': true}")).expect(200);
        user.mark(open, things.get(Thing.MESSAGE));
    }

    /** All that the user has stored, and their inbox. */
    List<String> data() {
        return Stream.concat(
                        user.get("/users/me/export").data().get("parts").findValuesAsText("url").stream()
                                .map(url -> URI.create(url).getPath())
                                .filter(path -> !path.endsWith("/tokens")),
                        Stream.of("/channels?include_unread_count=1"))
                .map(path -> Prober.lasting(user.get(path).expect(200)))
                .toList();
    }

    private TestChannel channel(String readers, JsonNode writers) {
        JsonNode title = json(
                "[{'type': 'net.app.core.channel.metadata', 'value': {'title': ?, 'description': ?}}]", word, text);
        return user.openChannel(json(
                "{'type': 'com.example.chat', 'auto_subscribe': true, 'readers': ?, 'writers': ?, 'annotations': ?}",
                json(readers),
                writers,
                title));
    }
}
