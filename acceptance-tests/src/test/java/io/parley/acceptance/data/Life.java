package io.parley.acceptance.data;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.TestWorkspace;
import io.parley.testing.TestChannel;
import io.parley.testing.TestGroup;
import io.parley.testing.TestReply;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.util.UUID;
import java.util.stream.Stream;

/** A user with something of every kind in every service. All that they write holds {@link #word}. */
final class Life {
    final String word = "w" + UUID.randomUUID().toString().replace("-", "");
    final User user = User.create();
    final User friend = User.create();
    final TestChannel own;
    final TestChannel diary;
    final TestGroup group;
    final TestChannel friends;
    final TestChannel muted;
    final TestChannel conversation;
    final String message;
    final String mention;
    final TestUpload file;
    final String post;
    final String friendsPost;
    final String filter;
    final String stream;

    Life() {
        user.call(
                        "PATCH",
                        "/users/me",
                        json("{'name': ?, 'description': {'text': ?}, 'annotations': ?}", word, word, notes()))
                .expect(200);
        own = new TestChannel(user.postWithKey(
                        word,
                        "/channels",
                        json("{'type': 'com.example.chat', 'writers': {'user_ids': [?]}}", friend.id()))
                .id());
        diary = user.openChannel(diary());
        group = TestGroup.of(user, user, friend);
        user.post(own.invitations(), json("{}")).expect(200);
        TestWorkspace.of(user);
        friends = friend.openChannel(json(
                "{'type': 'com.example.chat', 'writers': {'user_ids': [?], 'immutable': true}, 'editors': {'user_ids': [?]}}",
                user.id(),
                user.id()));
        muted = friend.openChannel(json("{'type': 'com.example.chat', 'readers': {'user_ids': [?]}}", user.id()));
        conversation = TestChannel.of(user.sendPrivately(word, friend));
        user.subscribe(friends);
        friend.subscribe(own);
        user.post(muted.path() + "/mute").expect(200);
        new TestReply(user.request()
                        .header("Idempotency-Key", word + "-edit")
                        .body("{}")
                        .contentType("application/json")
                        .put(own.path()))
                .expect(200);

        JsonNode rich = json("{'text': ?, 'annotations': ?}", friend.handle() + " #" + word, notes());
        message = user.postWithKey(word, friends.messages(), rich).id();
        mention = friend.say(own, "Hello, " + user.handle());
        user.post("/markers/read_ids", json("{'ids': [5]}")).expect(200);
        user.post("/markers", json("[{'name': ?, 'id': 1}, {'name': ?, 'id': 1}]", word, friends.markerName()))
                .expect(200);

        User other = User.create();
        user.post("/users/" + other.id() + "/block").expect(200);
        other.post("/users/" + user.id() + "/mute").expect(200);

        filter = user.post("/filters", filterRules()).id();
        user.post("/tracks", json("{'pattern': ?}", word)).expect(200);
        user.post("/actions", json("{'name': ?, 'test': ?, 'action': 'filter'}", word, "#no" + word))
                .expect(200);
        user.post("/queues/" + word, json("{}")).expect(200);
        file = TestUpload.of(user, word, "image/png", TestUpload.png(8, 6));
        post = user.postWithKey(word, "/posts", file.attachedTo("#" + word + " first"))
                .id();
        user.put("/posts/" + post, json("{'text': ?}", "#" + word)).expect(200);
        new TestReply(user.request()
                        .multiPart("avatar", "a.png", TestUpload.png(8, 6))
                        .post("/users/me/avatar"))
                .expect(200);
        friendsPost = friend.reply(post, "Hello, " + user.handle());
        user.follow(friend);
        friend.follow(user);
        Stream.of("/star", "/repost").forEach(action -> {
            user.post("/posts/" + friendsPost + action).expect(200);
            friend.post("/posts/" + post + action).expect(200);
        });
        try (LiveStream live = new LiveStream(user)) {
            live.subscribe(friends, "&subscription_id=" + word).expect(200);
            stream = live.connectionId();
        }
    }

    /** A channel that nobody else reads. */
    JsonNode diary() {
        return json("{'type': 'com.example.chat', 'annotations': ?}", notes());
    }

    JsonNode filterRules() {
        return json(
                "{'name': ?, 'match_policy': 'exclude_any', 'clauses': [?]}",
                word,
                json("{'object_type': 'message', 'field': '/data/text', 'operator': 'matches', 'value': ?}", word));
    }

    private JsonNode notes() {
        return json("[{'type': 'com.example.note', 'value': {'says': ?}}]", word);
    }
}
