package io.parley.acceptance.support;

import static io.parley.acceptance.support.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** A user of a test's own, with every scope unless narrowed. Tests share a stack and never share users. */
public final class User extends Client {
    private static final int MADE_AT_ONCE = 60;
    private static final Deque<User> UNUSED = new ArrayDeque<>();

    private final String name;
    private String id;

    private User(String name, String token) {
        super(token);
        this.name = name;
    }

    public static synchronized User create() {
        if (UNUSED.isEmpty()) {
            List<String> names = Stream.generate(() -> TestTokens.uniqueName("u"))
                    .limit(MADE_AT_ONCE)
                    .toList();
            String[] command = Stream.concat(Stream.of("token"), names.stream()).toArray(String[]::new);
            Iterator<String> tokens = TestStack.LAUNCHER.run(command).lines().iterator();
            names.forEach(name -> UNUSED.add(new User(name, tokens.next())));
        }
        return UNUSED.remove();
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
            id = get("/users/me").id();
        }
        return id;
    }

    /** The same person with a new token. */
    public User withScopes(String... scopes) {
        return new User(name, TestTokens.issue("parley-cli", List.of(name), List.of(scopes)));
    }

    /** Grants the app these scopes, and gives the same person calling through it. */
    public User grant(TestApp app, String... scopes) {
        return new User(name, TestTokens.issue(app.clientId(), List.of(name), List.of(scopes)));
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
