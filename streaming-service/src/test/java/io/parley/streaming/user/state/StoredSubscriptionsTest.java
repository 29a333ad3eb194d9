package io.parley.streaming.user.state;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.api.request.Query;
import io.parley.api.stream.Subscription;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StoredSubscriptionsTest {
    @Test
    void remembersWhatWasInForceAtEachSerial() {
        StoredSubscriptions all = StoredSubscriptions.NONE
                .with(named("a"), 2)
                .with(named("b"), 2)
                .with(named("a"), 2)
                .without("b");

        assertThat(IntStream.rangeClosed(0, 4)
                        .mapToObj(serial -> all.inForceAt(serial).stream()
                                .map(one -> one.id() + one.serial())
                                .sorted()
                                .collect(joining(" "))))
                .containsExactly("", "a1", "a1 b2", "a3 b2", "a3");
    }

    @Test
    void saysHowFarBackItStillKnows() {
        StoredSubscriptions all = StoredSubscriptions.NONE;
        for (int i = 0; i < 52; i++) {
            all = all.with(named("a"), 2);
        }

        assertThat(all.knownFrom()).isEqualTo(2);
        assertThat(all.inForceAt(2)).map(Subscription::serial).containsExactly(2);
    }

    private static Subscription named(String id) {
        return new Subscription(
                id, 0, Subscription.Feed.INBOX, null, null, null, Subscription.Filter.of(Query.EMPTY), 0, 0);
    }
}
