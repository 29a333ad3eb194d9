package io.parley.messages;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Client;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SearchTermsTest {
    private final User alice = User.create();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            invoice          | the invoices are ready                               | the voice is ready
            deploying        | we deployed it                                       | we deplore it
            "invoice"        | one invoice                                          | the invoices are ready
            tea -invoice     | tea is ready                                         | tea and invoices
            deploy*          | the deployment is done                               | the redeployment is done
            "is depl"*       | it is deployed                                       | it was deployed
            tea -deploy*     | tea                                                  | tea deployment
            OPS-412          | See [the ticket](https://example.com/browse/OPS-412) | ops had 412 errors
            OPS-41*          | OPS-412                                              | OPS-512 and ops 41
            東京             | [it](https://a.org/%E6%9D%B1%E4%BA%AC?b=5%)          | 京東
            `#case-17`       | done with #case-17                                   | done with #case-52, in case 17
            `#case-a`        | done with #case-a                                    | done with #case-b
            `#depl*`         | our #deployment                                      | our deployment
            `#izmir`         | from #İzmir                                          | from İzmir
            `#412`           | fixes #412                                           | 412 errors
            max_age          | set max_age to 5                                     | the max age is 5, as is max_age_days
            age              | set max_age to 5                                     | set maxage to 5
            max_*            | set max_age to 5                                     | the max age is maximal
            tea -max_age     | tea at max age                                       | tea at max_age
            1.2.3            | version 1.2.3.                                       | count 1, 2, 3
            follow-up        | a follow up                                          | up we follow
            C++              | in C++17                                             | plan C, in C#
            --force          | push --force                                         | use force
            :)               | fine :)                                              | fine
            """)
    void findsOneAndNotTheOther(String query, String found, String other) {
        TestChannel channel = KnownChannels.open(alice);
        String id = say(channel, found);
        say(channel, other);

        assertThat(Searches.search(alice, List.of(channel), "query=" + Client.encode(query))
                        .ids())
                .containsExactly(id);
    }

    private String say(TestChannel channel, String text) {
        return alice.post(channel.messages(), json("{'text': ?, 'entities': {'parse_markdown_links': true}}", text))
                .id();
    }
}
