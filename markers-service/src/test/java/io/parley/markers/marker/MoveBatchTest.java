package io.parley.markers.marker;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.api.marker.Marker;
import io.parley.api.marker.MarkerMove;
import io.parley.clients.api.MarkersApi;
import io.parley.persistence.Decision;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MoveBatchTest {
    private static final int LIMIT = 3;
    private static final MarkersApi.Key STORED = new MarkersApi.Key(1, "a");

    /** User 1 has room for one more marker, and has read "a" up to 10. */
    private final MoveBatch batch = new MoveBatch(
            Map.of(STORED, new MarkerRow(STORED, 10, 10, 0, 4, Instant.EPOCH, null)), Map.of(1L, 2L), LIMIT);

    @Test
    void eachRequestSeesThoseBeforeItAndTheRowIsWrittenOnce() {
        assertThat(decide(
                        request(1, MoveMode.NORMAL, 20, "a"),
                        request(1, MoveMode.NORMAL, 7, "a"),
                        request(1, MoveMode.RESET, 5, "a"),
                        request(2, MoveMode.NORMAL, 3, "a")))
                .containsExactly("[a 20/20 v5]", "[a 7/20 v6]", "[a 5/5 v7]", "[a 3/3 v1]");
        assertThat(batch.changed()).map(row -> describe(row.toMarker())).containsExactly("a 5/5 v7", "a 3/3 v1");
    }

    @Test
    void aRequestOverTheLimitChangesNothingAndAffectsNoOther() {
        assertThat(decide(
                        request(1, MoveMode.NORMAL, 20, "a", "b", "c"),
                        request(1, MoveMode.NORMAL, 1, "b", "b"),
                        request(1, MoveMode.NORMAL, 1, "c"),
                        request(1, MoveMode.NORMAL, 2, "a"),
                        request(2, MoveMode.NORMAL, 1, "c")))
                .containsExactly("refused", "[b 1/1 v1, b 1/1 v2]", "refused", "[a 2/10 v5]", "[c 1/1 v1]");
    }

    @Test
    void aLateMoveIsDroppedOnceTheUserHasReadThatFar() {
        assertThat(decide(
                        request(1, MoveMode.LATE, 10, "a"),
                        request(1, MoveMode.LATE, 11, "a"),
                        request(1, MoveMode.LATE, 11, "a"),
                        request(1, MoveMode.LATE, 0, "b")))
                .containsExactly("[]", "[a 11/11 v5]", "[]", "[b 0/0 v1]");
    }

    @Test
    void aChannelIsReadOnlyAsFarAsMessagesExist() {
        List<MarkerMove> past = List.of(MarkerMove.inChannel(1, 5_000), new MarkerMove("global", 5_000, 0));

        assertThat(decide(
                        new MoveRequest(2, past, MoveMode.NORMAL, 41),
                        new MoveRequest(2, List.of(MarkerMove.inChannel(1, 43)), MoveMode.NORMAL, 45),
                        new MoveRequest(2, past.subList(0, 1), MoveMode.RESET, 45)))
                .containsExactly(
                        "[channel:1 5000/41 v1, global 5000/5000 v1]",
                        "[channel:1 43/43 v2]",
                        "[channel:1 5000/45 v3]");
    }

    private Stream<String> decide(MoveRequest... requests) {
        return Decision.each(List.of(requests), request -> batch.decide(request, Instant.EPOCH)).stream()
                .map(decision -> decision instanceof Decision.Refused
                        ? "refused"
                        : decision.answerOrThrow().stream()
                                .map(MoveBatchTest::describe)
                                .toList()
                                .toString());
    }

    private static MoveRequest request(long userId, MoveMode mode, long id, String... names) {
        return new MoveRequest(
                userId,
                Arrays.stream(names).map(name -> new MarkerMove(name, id, 0)).toList(),
                mode);
    }

    private static String describe(Marker marker) {
        return "%s %d/%d v%s".formatted(marker.name(), marker.id(), marker.lastReadId(), marker.version());
    }
}
