package io.parley.streaming.app;

import static io.parley.fuzzing.Fuzz.mutationsOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.journal.Position;
import io.parley.streaming.user.state.Cursor;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class HostileCursorTest {
    private static final String CONNECTION = "c";

    @Property(seed = "1", tries = 2_000)
    void aCursorIsUnreadableOrNamesOnePlace(@ForAll("cursors") String text) {
        Position.parse(text).ifPresent(place -> {
            assertThat(Position.parse(place.toString())).contains(place);
            assertThat(place.isBefore(place.next())).isTrue();
        });
        Cursor.decodeFor(CONNECTION, text)
                .ifPresent(cursor -> assertThat(Cursor.decodeFor(CONNECTION, cursor.encodeFor(CONNECTION)))
                        .contains(cursor));
    }

    @Provide
    Arbitrary<String> cursors() {
        return mutationsOf(
                "8113-2",
                "999999999999999999-999999999",
                new Cursor(8113, 2, 1).encodeFor(CONNECTION),
                new Cursor(new Position(8113, 2), 1, 40).encodeFor(CONNECTION));
    }
}
