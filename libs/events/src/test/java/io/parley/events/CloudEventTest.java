package io.parley.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.api.json.Json;
import io.parley.api.marker.MarkerMove;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CloudEventTest {
    private static final MarkerEvent.Requested EVENT = new MarkerEvent.Requested(7, MarkerMove.inChannel(3, 11));

    @Test
    void travelsAsStructuredCloudEventsJson() {
        assertThat(new String(encode(EventType.of(EVENT).wireName()), UTF_8)).isEqualTo("""
                {"specversion":"1.0","id":"e","source":"/s","type":"io.parley.marker.requested","subject":"7",\
                "time":"1970-01-01T00:00:00Z","version":"5","datacontenttype":"application/json",\
                "data":{"user_id":"7","move":{"name":"channel:3","id":"11","percentage":0}}}""");
    }

    @Test
    void isReadOnlyByThoseWhoWantItsKind() {
        byte[] record = encode(EventType.MARKER_REQUESTED.wireName());

        assertThat(CloudEvent.read(record, MarkerEvent.class)).contains(EVENT);
        assertThat(CloudEvent.read(record, MarkerEvent.Moved.class)).isEmpty();
    }

    @Test
    void aKindFromALaterReleaseIsPassedOver() {
        assertThat(CloudEvent.read(encode("io.parley.marker.invented"), MarkerEvent.class))
                .isEmpty();
    }

    @Test
    void noiseIsUnreadableAndNoLoss() {
        for (String noise : Arrays.asList("{", "null", "{}", "[]", "", null)) {
            assertUnreadable(noise == null ? null : noise.getBytes(UTF_8), false);
        }
    }

    @Test
    void anEventThatLacksAFieldAtAnyDepthIsALoss() {
        for (String data : Arrays.asList("null", "7", "{}", "{\"move\":{}}", "{\"move\":{\"name\":[]}}")) {
            String type = EventType.MARKER_REQUESTED.wireName();
            assertUnreadable(Json.bytes(CloudEvent.of("e", "/s", type, "7", Instant.EPOCH, 5, data)), true);
        }
    }

    @Test
    void soIsOneThatLacksANumberOrHasABadAttribute() {
        String sound = new String(encode(EventType.MARKER_REQUESTED.wireName()), UTF_8);
        for (String part : List.of("\"user_id\":\"7\",", "1970-01-01", "\"version\":\"5\",", "\"id\":\"e\",")) {
            assertUnreadable(sound.replace(part, "").getBytes(UTF_8), true);
        }
    }

    private static void assertUnreadable(byte[] record, boolean loss) {
        assertThatThrownBy(() -> CloudEvent.read(record, MarkerEvent.class))
                .isInstanceOfSatisfying(
                        UnreadableEvent.class,
                        found -> assertThat(found.isLoss()).isEqualTo(loss));
    }

    @Test
    void everyKindOfEventIsInTheCatalogue() {
        assertThat(leavesOf(Event.class).distinct())
                .containsExactlyInAnyOrderElementsOf(Stream.of(EventType.values())
                        .<Class<?>>map(EventType::dataClass)
                        .toList());
    }

    private static Stream<Class<?>> leavesOf(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(CloudEventTest::leavesOf)
                : Stream.of(type);
    }

    private static byte[] encode(String type) {
        return Json.bytes(CloudEvent.of("e", "/s", type, EVENT.key(), Instant.EPOCH, 5, Json.text(EVENT)));
    }
}
