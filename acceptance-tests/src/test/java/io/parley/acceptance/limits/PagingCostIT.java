package io.parley.acceptance.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Rows;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import io.parley.testing.Work;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A page costs the same however deep in a list it lies, so reading the whole list takes linear time. */
@Isolated
class PagingCostIT {
    private static final int MESSAGES = 20_000;

    /** In PostgreSQL's pages, of which the messages fill about a thousand. */
    private static final int MAX_COST = 100;

    private static final User ALICE = User.create();
    private static final TestChannel CHANNEL = ALICE.openChannel();
    private static final Rows ROWS = new Rows("messages", "message");

    private static List<String> ids;

    @BeforeAll
    static void fill() {
        String first = ALICE.say(CHANNEL, "tea " + "a".repeat(100));
        ROWS.copy("id = " + first, MESSAGES, Map.of("id", "nextval('message_id')"));
        ROWS.database().execute("vacuum analyze message");
        ids = ROWS.database().column("select id from message where channel_id = " + CHANNEL.id() + " order by id");
    }

    @AfterAll
    static void empty() {
        ROWS.delete("channel_id = " + CHANNEL.id() + " and id <> " + ids.get(0));
        ROWS.database().execute("vacuum analyze message");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/channels/%s/messages?",
                "/users/me/messages?",
                "/channels/messages/search?query=tea&channel_ids=%s&"
            })
    void aPageReadsOnlyItsOwnRows(String route) {
        for (int depth : new int[] {100, MESSAGES / 2, MESSAGES - 100}) {
            for (String bound : List.of("before_id=", "count=-20&since_id=")) {
                String url = route.formatted(CHANNEL.id()) + bound + ids.get(depth);

                Work work = Work.of(
                        "messages", () -> assertThat(ALICE.get(url).data()).hasSize(20));

                assertThat(work.pagesTouched()).as(url).isBetween(1L, (long) MAX_COST);
            }
        }
    }
}
