package io.parley.acceptance.promises;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** A fault fails the requests that it concerns, soon, and no others. */
@MostlyWaits
class PartialFailureIT {
    private final User alice = User.create();

    @Test
    void aSendThatCannotBeStoredDoesNotFailItsBatch() {
        TestChannel channel = alice.openChannel();
        Database messages = new Database("messages");
        messages.execute("alter table message add constraint fault check (channel_id <> %s or text <> 'bad') not valid"
                .formatted(channel.id()));
        try {
            List<Integer> statuses = Parallel.run(
                    40,
                    n -> alice.post(channel.messages(), json("{'text': ?}", n < 4 ? "bad" : "m" + n))
                            .status());

            assertThat(statuses.subList(0, 4)).containsOnly(500);
            assertThat(statuses.subList(4, 40)).containsOnly(200);
            assertThat(alice.get(channel.messages() + "?count=200").texts())
                    .hasSize(36)
                    .doesNotHaveDuplicates();
        } finally {
            messages.execute("alter table message drop constraint fault");
        }
    }

    @Test
    void aWriteThatWaitsTooLongForItsLockIsRefused() {
        Database markers = new Database("markers");
        long turn = Long.parseLong(alice.id());
        JsonNode marker = json("{'name': 'global', 'id': '1'}");
        CompletableFuture<?> held = CompletableFuture.runAsync(
                () -> markers.column("select pg_sleep(9) from pg_advisory_xact_lock(?)", turn));
        Eventually.holds(() -> assertThat(markers.column(
                        "select pid from pg_locks where locktype = 'advisory' and objid::bigint = ?", turn))
                .isNotEmpty());

        alice.post("/posts/marker", marker).refused(503, "unavailable");

        held.join();
        alice.post("/posts/marker", marker).expect(200);
    }
}
