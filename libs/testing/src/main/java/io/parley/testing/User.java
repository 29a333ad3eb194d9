package io.parley.testing;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user of a test's own, with every scope unless narrowed. Tests share a target and never share users. */
public final class User extends Client {
    private final String name;
    private @Nullable String id;

    public User(String name, String token) {
        super(token);
        this.name = name;
    }

    public static User create() {
        return TestTarget.current().newUser();
    }

    public static List<User> create(int count) {
        return Stream.generate(User::create).limit(count).toList();
    }

    public String name() {
        return name;
    }

    public String handle() {
        return "@" + name;
    }

    public synchronized String id() {
        if (id == null) {
            id = TestTarget.current().idOf(this);
        }
        return id;
    }

    /** The same person with a new token. */
    public User withScopes(String... scopes) {
        return new User(name, TestTarget.current().issueToken(TestTarget.CLIENT_ID, name, List.of(scopes)));
    }

    /** Grants the app these scopes, and gives the same person calling through it. */
    public User grant(TestApp app, String... scopes) {
        return new User(name, TestTarget.current().issueToken(app.clientId(), name, List.of(scopes)));
    }

    /** Opens a private channel that the others may write to. */
    public TestChannel openChannel(User... writers) {
        return openChannel(json("{'type': 'com.example.chat', 'writers': {'user_ids': ?}}", handlesOf(writers)));
    }

    public TestChannel openChannel(JsonNode request) {
        return new TestChannel(post("/channels", request).id());
    }

    /** Gives the new message's id. */
    public String say(TestChannel channel, String text) {
        return post(channel.messages(), json("{'text': ?}", text)).id();
    }

    /** Gives the new post's id. */
    public String publish(String text) {
        return post("/posts", json("{'text': ?}", text)).id();
    }

    public String reply(String postId, String text) {
        return post("/posts", json("{'text': ?, 'reply_to': ?}", text, postId)).id();
    }

    public void follow(User other) {
        post("/users/" + other.id() + "/follow").expect(200);
    }

    public JsonNode counts() {
        return get("/users/me").data().get("counts");
    }

    public TestReply sendPrivately(String text, User... destinations) {
        return post("/channels/pm/messages", json("{'text': ?, 'destinations': ?}", text, handlesOf(destinations)));
    }

    public void giveRole(TestChannel channel, User member, String role) {
        put(channel.member(member), json("{'role': ?}", role)).expect(200);
    }

    public void subscribe(TestChannel channel) {
        post(channel.path() + "/subscribe").expect(200);
    }

    public JsonNode mark(TestChannel channel, String messageId) {
        return post("/posts/marker", json("{'name': ?, 'id': ?}", channel.markerName(), messageId))
                .data();
    }

    public JsonNode view(TestChannel channel) {
        return get(channel.path() + "?include_unread_count=1&include_marker=1").data();
    }

    public static List<String> handlesOf(User... users) {
        return Arrays.stream(users).map(User::handle).toList();
    }
}
