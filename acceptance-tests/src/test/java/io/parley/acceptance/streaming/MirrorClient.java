package io.parley.acceptance.streaming;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A client that knows only its first fetches and its frames. It fetches again only when told that it lost access. */
final class MirrorClient implements AutoCloseable {
    private static final String DELETED = "(deleted)";

    /** What a client shows: each channel's messages and marker, and each inbox channel's state. */
    record View(Map<String, Map<String, String>> messages, Map<String, JsonNode> markers, Map<String, String> inbox) {
        View() {
            this(new HashMap<>(), new HashMap<>(), new HashMap<>());
        }

        void takePage(TestChannel channel, TestReply page) {
            messages.put(channel.id(), new HashMap<>());
            page.data().forEach(this::takeMessage);
            takeMarker(page.meta().get("marker"));
        }

        void takeMessage(JsonNode message) {
            Optional.ofNullable(messages.get(message.get("channel_id").textValue()))
                    .ifPresent(shown -> shown.put(
                            message.get("id").textValue(), message.path("text").asText(DELETED)));
        }

        void takeMarker(JsonNode marker) {
            markers.merge(
                    marker.get("name").textValue(),
                    marker,
                    (old, fresh) ->
                            fresh.path("version").asInt() > old.path("version").asInt() ? fresh : old);
        }

        void takeChannel(JsonNode channel) {
            inbox.put(
                    channel.get("id").textValue(),
                    channel.path("recent_message_id") + " " + channel.get("has_unread") + " " + channel.get("writers"));
        }
    }

    private final User user;
    private final List<TestChannel> channels;
    private final View view = new View();
    private LiveStream stream;

    MirrorClient(User user, List<TestChannel> channels) {
        this.user = user;
        this.channels = channels;
        stream = new LiveStream(user);
        stream.subscribe("/channels", "&subscription_id=inbox").data().forEach(view::takeChannel);
        channels.forEach(this::follow);
    }

    User user() {
        return user;
    }

    void follow(TestChannel channel) {
        TestReply page = stream.subscribe(channel, "&count=200&subscription_id=" + channel.id());
        if (page.status() != 403) {
            view.takePage(channel, page);
        }
    }

    void followWhatWasLost() {
        channels.stream()
                .filter(channel -> !view.messages().containsKey(channel.id()))
                .forEach(this::follow);
    }

    void disconnect() {
        stream.close();
    }

    /** Frames that had arrived and were not taken are lost, as in a crash. */
    void reconnect() {
        stream.close();
        stream = new LiveStream(user, stream.resumeOptions());
        assertThat(stream.greeting().get("resumed").booleanValue()).isTrue();
    }

    void takeFrames() {
        stream.arrived().forEach(this::take);
    }

    void assertEqualsAFreshFetch() {
        takeFrames();
        followWhatWasLost();
        View fresh = new View();
        user.get("/channels").data().forEach(fresh::takeChannel);
        for (TestChannel channel : channels) {
            TestReply page = user.get(channel.messages() + "?count=200");
            if (page.status() != 403) {
                fresh.takePage(channel, page);
            }
        }
        assertThat(view.messages()).isEqualTo(fresh.messages());
        assertThat(view.inbox()).isEqualTo(fresh.inbox());
        assertThat(view.markers()).containsAllEntriesOf(fresh.markers());
    }

    @Override
    public void close() {
        stream.close();
    }

    private void take(JsonNode frame) {
        JsonNode meta = frame.get("meta");
        switch (meta.get("type").textValue()) {
            case "message" -> frame.get("data").forEach(view::takeMessage);
            case "stream_marker" -> view.takeMarker(meta.get("marker"));
            default -> {
                frame.get("data").forEach(view::takeChannel);
                (meta.has("reason") ? view.messages() : view.inbox())
                        .remove(meta.path("deleted_id").asText());
            }
        }
    }
}
