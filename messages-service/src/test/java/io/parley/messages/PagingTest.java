package io.parley.messages;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.JsonNodes;
import io.parley.testing.Rows;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.parley.testing.service.MarkersStandIn;
import io.quarkus.test.junit.QuarkusTest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class PagingTest {
    private static User alice;
    private static TestChannel channel;
    private static final Map<String, String> ID_OF = new HashMap<>();

    @BeforeAll
    static void sendTenAndMarkSome() {
        alice = User.create();
        channel = KnownChannels.open(alice);
        for (int n = 1; n <= 10; n++) {
            ID_OF.put("" + n, alice.say(channel, "" + n));
        }
        MarkersStandIn.set(alice, channel.markerName(), ID_OF.get("4"), ID_OF.get("7"));
    }

    /** {@code #n} stands for the id of the nth message. The marker is at 4, and the last read is 7. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count=3                                 | 10 9 8               | true
            count=10                                | 10 9 8 7 6 5 4 3 2 1 | false
            count=99999999999999999999              | 10 9 8 7 6 5 4 3 2 1 | false
            count=-3                                | 3 2 1                | true
            count=0                                 | ''                   | true
            before_id=#9&since_id=#2&count=2        | 8 7                  | true
            before_id=#9&since_id=#2&count=-2       | 4 3                  | true
            before_id=#5&since_id=#2&count=2        | 4 3                  | false
            since_id=#10                            | ''                   | false
            before_id=#1                            | ''                   | false
            since_id=#8&before_id=#3                | ''                   | false
            since_id=last_read                      | 10 9 8               | false
            since_id=last_read_inclusive            | 10 9 8 7             | false
            since_id=marker&count=-2                | 6 5                  | true
            since_id=marker_inclusive&count=-2      | 5 4                  | true
            before_id=last_read&count=2             | 6 5                  | true
            before_id=last_read_inclusive&count=2   | 7 6                  | true
            before_id=marker                        | 3 2 1                | false
            before_id=marker_inclusive              | 4 3 2 1              | false
            since_id=marker&before_id=last_read     | 6 5                  | false
            """)
    void pages(String query, String expected, boolean more) {
        TestReply page = alice.get(channel.messages() + "?"
                + Pattern.compile("#(\\d+)").matcher(query).replaceAll(n -> ID_OF.get(n.group(1))));

        List<String> ids = page.ids();
        assertThat(String.join(" ", page.texts())).isEqualTo(expected);
        assertThat(JsonNodes.each(page.data(), "pagination_id")).isEqualTo(ids);
        assertThat(page.meta().get("more").booleanValue()).isEqualTo(more);
        assertThat(page.meta().path("max_id").textValue()).isEqualTo(ids.isEmpty() ? null : ids.get(0));
        assertThat(page.meta().path("min_id").textValue()).isEqualTo(ids.isEmpty() ? null : ids.get(ids.size() - 1));
        assertThat(page.meta().at("/marker/last_read_id").textValue()).isEqualTo(ID_OF.get("7"));
    }

    @Test
    void aPageHoldsTwentyByDefaultAndTwoHundredAtMost() {
        User sender = User.create();
        TestChannel busy = KnownChannels.open(sender);
        new Rows("messages", "message")
                .copy("id = " + sender.say(busy, "m"), 202, Map.of("id", "nextval('message_id')"));

        assertThat(sender.get(busy.messages()).ids()).hasSize(20);
        assertThat(sender.get(busy.messages() + "?count=201").ids()).hasSize(200);
        assertThat(sender.get(busy.messages() + "?count=-201").ids()).hasSize(200);
    }

    @ParameterizedTest
    @CsvSource({"count,many", "since_id,-1", "before_id,9223372036854775808", "include_deleted,maybe"})
    void aBadParameterIsNamed(String name, String value) {
        alice.get(channel.messages() + "?" + name + "=" + value).refused(400, "invalid-input", name);
    }
}
