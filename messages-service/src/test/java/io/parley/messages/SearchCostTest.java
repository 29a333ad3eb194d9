package io.parley.messages;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Rows;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.parley.testing.Work;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A word that the newest messages lack is found by the index, in few channels and in many, however old it is. */
@QuarkusTest
class SearchCostTest {
    private static final Rows ROWS = new Rows("messages", "message");
    private static final Map<String, String> NEW_ID = Map.of("id", "nextval('message_id')");

    /** In PostgreSQL's pages, of which the messages fill over 1,500. */
    private static final int MAX_COST = 700;

    private static User alice;
    private static List<TestChannel> channels;
    private static TestChannel foreign;
    private static final List<String> NEWEST_FIRST = new ArrayList<>();

    @BeforeAll
    static void fill() {
        alice = User.create();
        channels = Stream.generate(() -> KnownChannels.open(alice)).limit(60).toList();
        foreign = KnownChannels.open(User.create(), alice);
        Searches.finishReindexing();
        addFiller();
        for (int bits : new int[] {24, 23, 20, 17, 14}) {
            NEWEST_FIRST.add(0, alice.say(channels.get(0), "rare crowded"));
            // Copies name the blocks of their original, so they begin one.
            ROWS.database().column("select setval('message_id', ((nextval('message_id') >> 14) + 1 << 14) + 1)");
            ROWS.copy("id = " + alice.say(foreign, "crowded"), bits == 20 ? 2_100 : 1, NEW_ID);
            ROWS.database().column("select setval('message_id', nextval('message_id') + " + (1 << bits) + ")");
        }
        addFiller();
        ROWS.database().execute("vacuum analyze message");
    }

    @AfterAll
    static void empty() {
        ROWS.delete("channel_id in (%s, %s)".formatted(channels.get(0).id(), foreign.id()));
        ROWS.database().execute("vacuum analyze message");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 60})
    void anAbsentOrRareWordDoesNotReadTheTable(int count) {
        for (String word : List.of("absent", "rare", "tea_time")) {
            Work work = Work.of("messages", () -> search(count, "query=" + word).expect(200));

            assertThat(work.pagesTouched()).as(word).isBetween(1L, (long) MAX_COST);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 60})
    void pagesThroughAllMatchesInBothDirections(int count) {
        for (String word : List.of("query=rare", "query=rar*", "query=crowded")) {
            assertThat(search(count, word).ids()).isEqualTo(NEWEST_FIRST);
            assertThat(search(count, word + "&order=score").ids()).isEqualTo(NEWEST_FIRST);
            assertThat(search(count, word + "&count=2&before_id=" + NEWEST_FIRST.get(1))
                            .ids())
                    .isEqualTo(NEWEST_FIRST.subList(2, 4));
            assertThat(search(count, word + "&count=-4").ids()).isEqualTo(NEWEST_FIRST.subList(1, 5));
        }
    }

    private static void addFiller() {
        ROWS.copy("id = " + alice.say(channels.get(0), "tea time " + "a".repeat(100)), 10_000, NEW_ID);
    }

    private static TestReply search(int channelCount, String query) {
        return Searches.search(alice, channels.subList(0, channelCount), query);
    }
}
