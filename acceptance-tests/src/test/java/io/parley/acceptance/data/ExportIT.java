package io.parley.acceptance.data;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Database;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExportIT {
    private static final Life LIFE = new Life();

    @Test
    void theIndexLeadsToAllOfAUsersDataAndNobodyElses() {
        User user = LIFE.user.withScopes("export");
        JsonNode index = user.get("/users/me/export").data();
        Map<String, JsonNode> parts = new HashMap<>();
        index.get("parts")
                .forEach(part -> parts.put(
                        part.get("name").textValue(),
                        everyPage(user, URI.create(part.get("url").textValue()).getPath())));

        assertThat(index.get("login").textValue()).isEqualTo(user.name());
        assertThat(index.at("/user/annotations/0/value/says").textValue()).isEqualTo(LIFE.word);
        assertThat(JsonNodes.each(parts.get("relations"), "blocked")).containsExactly("true");
        assertThat(parts.get("grants").findValuesAsText("client_id")).containsExactly("parley-cli");
        assertThat(parts.get("tokens").findValues("scopes")).contains(json("['basic', 'export']"));
        assertThat(parts.get("tokens").toString()).doesNotContainPattern("[0-9a-f]{64}");
        assertThat(JsonNodes.each(parts.get("channels"), "id"))
                .containsExactly(LIFE.conversation.id(), LIFE.diary.id(), LIFE.own.id());
        assertThat(JsonNodes.each(parts.get("groups"), "id")).containsExactly(LIFE.group.id());
        assertThat(JsonNodes.each(parts.get("invitations"), "channel_id")).containsExactly(LIFE.own.id());
        assertThat(parts.get("workspaces")).hasSize(1);
        assertThat(parts.get("channels").at("/2/writers/user_ids")).isEqualTo(json("[?]", LIFE.friend.id()));
        assertThat(parts.get("channels").at("/1/annotations/0/value/says").textValue())
                .isEqualTo(LIFE.word);
        assertThat(JsonNodes.each(parts.get("memberships"), "channel_id"))
                .containsExactly(LIFE.muted.id(), LIFE.friends.id());
        assertThat(JsonNodes.each(parts.get("memberships"), "editor")).containsExactly("false", "true");
        assertThat(JsonNodes.each(parts.get("subscriptions"), "channel_id"))
                .containsExactly(LIFE.conversation.id(), LIFE.friends.id());
        assertThat(JsonNodes.each(parts.get("muted_channels"), "channel_id")).containsExactly(LIFE.muted.id());
        assertThat(JsonNodes.each(parts.get("messages"), "text"))
                .containsExactly(LIFE.friend.handle() + " #" + LIFE.word, LIFE.word);
        assertThat(parts.get("messages").at("/0/annotations/0/value/says").textValue())
                .isEqualTo(LIFE.word);
        assertThat(JsonNodes.each(parts.get("read_ids"), "id")).containsExactly("5");
        assertThat(JsonNodes.each(parts.get("markers"), "name"))
                .containsExactlyInAnyOrder(LIFE.word, LIFE.friends.markerName());
        assertThat(JsonNodes.each(parts.get("streams"), "connection_id")).containsExactly(LIFE.stream);
        assertThat(parts.get("streams").at("/0/subscriptions/0/id").textValue()).isEqualTo(LIFE.word);
        assertThat(parts.get("posts").at("/0/repost_of/id").textValue()).isEqualTo(LIFE.friendsPost);
        assertThat(parts.get("posts").at("/1/text").textValue()).isEqualTo("#" + LIFE.word);
        assertThat(JsonNodes.each(parts.get("revisions"), "text")).containsExactly("#" + LIFE.word + " first");
        assertThat(JsonNodes.each(parts.get("stars"), "post_id")).containsExactly(LIFE.friendsPost);
        assertThat(JsonNodes.each(parts.get("following"), "user_id")).containsExactly(LIFE.friend.id());
        assertThat(JsonNodes.each(parts.get("files"), "name")).containsExactly(LIFE.word);
        assertThat(TestUpload.fetch(user, parts.get("files").at("/0/url").textValue())
                        .response()
                        .asByteArray())
                .isEqualTo(TestUpload.png(8, 6));
        assertThat(JsonNodes.each(parts.get("tracks"), "pattern")).containsExactly(LIFE.word);
        assertThat(JsonNodes.each(parts.get("actions"), "name")).containsExactly(LIFE.word);
        assertThat(JsonNodes.each(parts.get("filters"), "id")).containsExactly(LIFE.filter);
        assertThat(parts.get("filters").at("/0/clauses/0/value").textValue()).isEqualTo(LIFE.word);
    }

    @Test
    void everyPartNeedsTheScope() {
        User narrow = LIFE.user.withScopes("messages", "follow", "update_profile");

        narrow.get("/users/me/export").refused(403, "missing-scope", "export");
        assertThat(LIFE.user.get("/users/me/export").data().get("parts").findValuesAsText("url"))
                .isNotEmpty()
                .allSatisfy(url -> narrow.get(URI.create(url).getPath()).refused(403, "missing-scope", "export"));
    }

    @Test
    void aLongListOfReadersComesOnAShortPage() {
        User owner = User.create();
        User reader = User.create();
        TestChannel channel = owner.openChannel(
                json("{'type': 'net.app.core.broadcast', 'readers': {'user_ids': [?]}}", reader.id()));
        new Database("channels")
                .execute(
                        "update channel set readers_user_ids = readers_user_ids || array(select generate_series(1e12, 1e12 + 998)::bigint) where id = "
                                + channel.id());

        assertThat(owner.get("/users/me/export/channels?count=200")
                        .data()
                        .at("/0/readers")
                        .has("user_ids"))
                .isFalse();
        assertThat(owner.get("/users/me/export/channels?count=1").data().at("/0/readers/user_ids"))
                .hasSize(1_000);
        assertThat(JsonNodes.each(reader.get("/users/me/export/memberships").data(), "channel_id"))
                .containsExactly(channel.id());
        assertThat(owner.get("/users/me/export/memberships").data()).isEmpty();
        owner.put(channel.path(), json("{'readers': {'user_ids': []}}")).expect(200); // Drops the made-up readers.
    }

    /** One item at a time, so that paging is tested with little data. */
    private static JsonNode everyPage(User user, String path) {
        List<JsonNode> items = new ArrayList<>();
        TestReply page = user.get(path + "?count=1");
        page.data().forEach(items::add);
        while (page.meta().get("more").booleanValue()) {
            page = user.get(
                    path + "?count=1&before_id=" + page.meta().get("min_id").textValue());
            page.data().forEach(items::add);
        }
        return json("?", items);
    }
}
