package io.parley.streaming.user.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.api.request.Query;
import io.parley.streaming.user.state.Cursor;
import io.parley.streaming.user.state.StoredStream;
import io.parley.streaming.user.state.StoredSubscriptions;
import io.parley.streaming.user.state.StreamCursors;
import io.parley.streaming.user.state.StreamOptions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumeRequestTest {
    private static final Instant LEFT = Instant.EPOCH;
    private static final StreamCursors PROGRESS =
            new StreamCursors(new Cursor(10, 1, 2), new Cursor(20, 1, 2), new Cursor(90, 0, 3));
    private static final StoredStream STREAM = new StoredStream(
            "c", 1, StreamOptions.of(Query.EMPTY), new StoredSubscriptions(3, List.of(), List.of(), 0), PROGRESS, LEFT);

    /** The client is known to have 10, was last sent 20, and nothing from there to 90 concerned it. */
    @ParameterizedTest
    @CsvSource({
        "'', 600, 10-1-2",
        "5-1-1, 0, 5-1-1",
        "20-1-2, 0, 90-0-3",
        "95-1-3, 0, 95-1-3",
        "20-1-2-7, 0, 20-1-2-7",
        "20-1-2-21, 0, INVALID_CURSOR",
        "20-1-2, 661, EXPIRED",
        "20-1-4, 0, INVALID_CURSOR",
        "soon, 0, INVALID_CURSOR"
    })
    void startsFromWhatTheClientHasOrSaysWhyNot(String cursor, int secondsLater, String expected) {
        ResumeRequest request = ResumeRequest.of(
                query("c", Cursor.parse(cursor).map(at -> at.encodeFor("c")).orElse(cursor)), null);

        assertThat(request.rejectionFor(Optional.of(STREAM), LEFT.plusSeconds(secondsLater))
                        .map(Enum::name)
                        .orElseGet(() -> request.startIn(STREAM).toString()))
                .isEqualTo(expected);
    }

    @Test
    void aClientThatHadEverythingNeedsNoCursorToSkipAhead() {
        StreamCursors confirmed = new StreamCursors(PROGRESS.sent(), PROGRESS.sent(), PROGRESS.scanned());

        assertThat(confirmed.resumeFrom(Optional.empty())).isEqualTo(PROGRESS.scanned());
    }

    @Test
    void anEventIdOverridesTheUrl() {
        assertThat(ResumeRequest.of(query("old", "1-0-0"), "new:2-1-0"))
                .isEqualTo(new ResumeRequest(Optional.of("new"), Optional.of("2-1-0")));
        assertThat(ResumeRequest.of(query("old", "1-0-0"), "2-1-0"))
                .isEqualTo(new ResumeRequest(Optional.of("old"), Optional.of("2-1-0")));
    }

    private static Query query(String connectionId, String cursor) {
        return new Query(Map.of("connection_id", connectionId, "cursor", cursor).entrySet());
    }
}
