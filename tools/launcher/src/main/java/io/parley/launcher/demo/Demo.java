package io.parley.launcher.demo;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.launcher.LauncherException;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;

/** A short conversation between two users, through the public API alone. */
public final class Demo {
    public static final List<String> USERNAMES = List.of("alice", "bob");

    private final Participant alice;
    private final Participant bob;
    private final PrintStream out;

    /** Takes a token for each of {@link #USERNAMES}. */
    public Demo(String gatewayUrl, List<String> tokens, PrintStream out) {
        this.alice = new Participant(USERNAMES.get(0), tokens.get(0), gatewayUrl, out);
        this.bob = new Participant(USERNAMES.get(1), tokens.get(1), gatewayUrl, out);
        this.out = out;
    }

    public void run() throws IOException, InterruptedException {
        String channel = openChannel();
        String lastMessage = talk(channel);
        markRead(channel, lastMessage);
        out.printf("%nThat is all. The conversation is in channel %s.%n", channel);
    }

    private String openChannel() throws IOException, InterruptedException {
        out.println("Alice opens a channel that Bob may write to, and both subscribe.");
        var chat = Map.of("type", "com.example.chat", "writers", Map.of("user_ids", List.of("@bob")));
        String channel = idOf(alice.post("/channels", chat));
        alice.post("/channels/" + channel + "/subscribe");
        bob.post("/channels/" + channel + "/subscribe");
        return channel;
    }

    /** Returns the id of the last message. */
    private String talk(String channel) throws IOException, InterruptedException {
        out.printf("%nEach opens a socket, and points it at the channel's messages.%n");
        String messages = "/channels/" + channel + "/messages";
        try (DemoStream alicesStream = alice.openStream();
                DemoStream bobsStream = bob.openStream()) {
            alice.get(messages + "?connection_id=" + connectionId(alicesStream));
            bob.get(messages + "?connection_id=" + connectionId(bobsStream));

            out.printf("%nThey talk, and each message arrives live on both sockets.%n");
            List<DemoStream> audience = List.of(alicesStream, bobsStream);
            send(alice, messages, "Hello, Bob!", audience);
            send(bob, messages, "Hi, Alice. That was quick.", audience);
            return send(alice, messages, "Lunch at noon?", audience);
        }
    }

    private void markRead(String channel, String message) throws IOException, InterruptedException {
        out.printf("%nBob's inbox shows the channel as unread until he moves his marker.%n");
        expectUnread(channel, true);
        bob.post("/posts/marker", Map.of("name", "channel:" + channel, "id", message));
        expectUnread(channel, false);
    }

    private void expectUnread(String channel, boolean expected) throws InterruptedException {
        boolean asExpected = bob.get("/channels")
                .valueStream()
                .filter(listed -> idOf(listed).equals(channel))
                .map(listed -> listed.path("has_unread"))
                .anyMatch(unread -> unread.isBoolean() && unread.booleanValue() == expected);
        if (!asExpected) {
            throw new LauncherException(
                    "Bob's inbox should show channel %s with has_unread %s.".formatted(channel, expected));
        }
    }

    private static String send(Participant sender, String path, String text, List<DemoStream> audience)
            throws IOException, InterruptedException {
        String id = idOf(sender.post(path, Map.of("text", text)));
        for (DemoStream stream : audience) {
            stream.await("message " + id, frame -> carriesMessage(frame, id));
        }
        return id;
    }

    private static boolean carriesMessage(JsonNode frame, String id) {
        return frame.at("/meta/type").asText().equals("message")
                && frame.path("data").valueStream().map(Demo::idOf).anyMatch(id::equals);
    }

    private static String connectionId(DemoStream stream) throws InterruptedException {
        JsonNode greeting =
                stream.await("a connection_id", frame -> frame.path("meta").has("connection_id"));
        return greeting.at("/meta/connection_id").asText();
    }

    private static String idOf(JsonNode object) {
        return object.path("id").asText();
    }
}
