package io.parley.acceptance.scale;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.parley.testing.Work;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No reply makes more queries or calls for holding more items. */
@Isolated
class ConstantWorkIT {
    private static final int FEW = 2;
    private static final int MANY = 40;

    /** Room for what {@code auth} does on its own meanwhile, and well short of one statement an item. */
    private static final int NOISE = (MANY - FEW) / 2;

    private static final String ALL =
            "include_annotations=1&include_marker=1&include_recent_message=1&include_unread_count=1&count=200";

    private static World few;
    private static World many;

    /** A viewer with so many channels, each with its own owner and message, and one room where all those people spoke. */
    private record World(
            User viewer, TestChannel room, List<String> channelIds, List<String> messageIds, List<String> userIds) {
        static World of(int size) {
            User viewer = User.create();
            TestChannel room = viewer.openChannel(json("{'type': 'a.room', 'writers': {'any_user': true}}"));
            World world = new World(viewer, room, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            for (User other : User.create(size)) {
                TestReply sent = other.sendPrivately("hello " + viewer.handle(), viewer);
                viewer.mark(TestChannel.of(sent), "1");
                viewer.say(viewer.openChannel(other), "mine");
                other.subscribe(room);
                other.say(room, "hello");
                world.channelIds.add(TestChannel.of(sent).id());
                world.messageIds.add(sent.id());
                world.userIds.add(other.id());
            }
            return world;
        }

        long statementsFor(String route) {
            String path = route.replace("{room}", room.id())
                    .replace("{me}", viewer.id())
                    .replace("{channels}", String.join(",", channelIds))
                    .replace("{messages}", String.join(",", messageIds))
                    .replace("{users}", String.join(",", userIds));
            return Work.of("auth,channels,messages,markers", () -> {
                        JsonNode reply = viewer.get(path + (path.contains("?") ? "&" : "?") + ALL)
                                .expect(200)
                                .json();
                        assertThat(reply.isArray() ? reply : reply.get("data"))
                                .hasSizeGreaterThanOrEqualTo(channelIds.size());
                    })
                    .statements();
        }
    }

    @BeforeAll
    static void populate() {
        few = World.of(FEW);
        many = World.of(MANY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/channels",
                "/channels?ids={channels}",
                "/channels/search?creator_id={me}&order=activity",
                "/channels/subscribers/ids?ids={channels}",
                "/channels/{room}/subscribers",
                "/channels/{room}/messages",
                "/channels/messages?ids={messages}",
                "/channels/messages/search?channel_ids=pm&query=hello",
                "/users/me/channels",
                "/users/me/messages",
                "/users?ids={users}",
                "/api/v1/users/@me/read-states"
            })
    void statementsDoNotGrowWithItems(String route) {
        long forFew = few.statementsFor(route);

        assertThat(forFew).isPositive();
        assertThat(many.statementsFor(route)).isLessThanOrEqualTo(forFew + NOISE);
    }
}
