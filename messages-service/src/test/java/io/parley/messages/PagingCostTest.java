package io.parley.messages;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.clients.api.MessagesApi;
import io.parley.testing.Rows;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.parley.testing.Work;
import io.parley.testing.service.InternalCalls;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A page costs the same however deep in a list it lies, so reading the whole list takes linear time. */
@QuarkusTest
class PagingCostTest {
    private static final Rows ROWS = new Rows("messages", "message");
    private static final int MESSAGES = 20_000;

    /** In PostgreSQL's pages, of which the messages fill about a thousand. */
    private static final int MAX_COST = 100;

    private static User alice;
    private static TestChannel channel;

    private static List<String> ids;

    @BeforeAll
    static void fill() {
        alice = User.create();
        channel = KnownChannels.open(alice);
        String first = alice.say(channel, "tea " + "a".repeat(100));
        ROWS.copy("id = " + first, MESSAGES, Map.of("id", "nextval('message_id')"));
        ROWS.database().execute("vacuum analyze message");
        ids = ROWS.database().column("select id from message where channel_id = " + channel.id() + " order by id");
    }

    @AfterAll
    static void empty() {
        ROWS.delete("channel_id = " + channel.id() + " and id <> " + ids.get(0));
        ROWS.database().execute("vacuum analyze message");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/channels/%s/messages?", "/users/me/messages?"})
    void aPageReadsOnlyItsOwnRows(String route) {
        assertCheapAtAnyDepth(bound -> alice.get(route.formatted(channel.id()) + bound));
    }

    @Test
    void soDoesAPageOfASearch() {
        var searched = new MessagesApi.ChannelIds(Set.of(Long.valueOf(channel.id())));

        assertCheapAtAnyDepth(
                bound -> InternalCalls.postAs(alice, MessagesApi.SEARCH_PATH + "?query=tea&" + bound, searched));
    }

    private static void assertCheapAtAnyDepth(Function<String, TestReply> page) {
        for (int depth : new int[] {100, MESSAGES / 2, MESSAGES - 100}) {
            for (String bound : List.of("before_id=", "count=-20&since_id=")) {
                String query = bound + ids.get(depth);

                Work work = Work.of(
                        "messages", () -> assertThat(page.apply(query).data()).hasSize(20));

                assertThat(work.pagesTouched()).as(query).isBetween(1L, (long) MAX_COST);
            }
        }
    }
}
