package io.parley.messages.marker;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.api.marker.Marker;
import io.parley.messages.KnownChannels;
import io.parley.testing.Database;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import io.parley.testing.service.MarkersStandIn;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.vertx.VertxContextSupport;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MarkerRepairTest {
    @Inject
    MarkerRepair repair;

    private final User alice = User.create();

    @Test
    void aMarkerPastTheNewestMessageGoesBackToWhatExistedWhenItWasSet() throws Throwable {
        TestChannel stuck = KnownChannels.open(alice);
        TestChannel sound = KnownChannels.open(alice);
        long earlier = Long.parseLong(alice.say(stuck, "before the marker"));
        new Database("messages")
                .column(
                        "update message set created_at = now() - interval '2 hours' where id = ? returning id",
                        earlier);
        alice.say(stuck, "after the marker");
        mark(stuck, 5_000_000_000L);
        mark(sound, Long.parseLong(alice.say(sound, "the newest")));

        assertThat(VertxContextSupport.subscribeAndAwait(repair::repairSome)).isTrue();

        assertThat(MarkersStandIn.rewinds())
                .containsEntry(stuck.markerName(), earlier)
                .doesNotContainKey(sound.markerName());
    }

    private void mark(TestChannel channel, long id) {
        Instant anHourAgo = Instant.now().minus(Duration.ofHours(1));
        MarkersStandIn.set(alice, new Marker(channel.markerName(), id, id, 0, anHourAgo, "1"));
    }
}
