package io.parley.views;

import static io.parley.fuzzing.Fuzz.mutationsOf;
import static io.parley.fuzzing.Fuzz.unlessRefused;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.api.request.Query;
import io.parley.api.request.UserRef;
import io.parley.fuzzing.Growth;
import io.parley.views.paging.PageRequest;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class HostileQueryTest {
    @Property(seed = "1", tries = 2_000)
    void aListIsRefusedOrHoldsIdsAndUsers(@ForAll("values") String value) {
        Query query = queryOf("ids", value, 200);

        unlessRefused(() -> query.ids("ids")).ifPresent(ids -> assertThat(ids).allMatch(id -> id >= 0));
        unlessRefused(() -> query.list("ids", UserRef::parse, "users"))
                .ifPresent(users -> assertThat(users)
                        .allSatisfy(user ->
                                assertThat(UserRef.parse(user.toString())).contains(user)));
    }

    @Property(seed = "2", tries = 2_000)
    void aPageIsRefusedOrIsOfBoundedSize(@ForAll("values") String value) {
        for (String name : new String[] {"count", "since_id", "before_id"}) {
            unlessRefused(() -> PageRequest.of(queryOf(name, value, 200)).window())
                    .ifPresent(window -> assertThat(window.fetchLimit()).isBetween(1, PageRequest.MAX_COUNT + 1));
        }
    }

    @Test
    void theLengthOfAListIsTheCallersChoice() {
        assertThat(queryOf("ids", "1,2,2", 2).ids("ids")).containsExactly(1L, 2L);
        assertThatThrownBy(() -> queryOf("ids", "1,2,3", 2).ids("ids")).hasMessage("'ids' may hold at most 2 items.");
    }

    @Test
    void aListTakesLinearTime() {
        assertThat(Growth.isLinear(
                        30_000,
                        size -> IntStream.range(0, size)
                                .mapToObj(Integer::toString)
                                .collect(joining(" , ")),
                        ids -> queryOf("ids", ids, Integer.MAX_VALUE).ids("ids")))
                .isTrue();
    }

    @Provide
    Arbitrary<String> values() {
        return mutationsOf("1,22 9223372036854775807", "@Bob,7", "-200", "last_read_inclusive");
    }

    private static Query queryOf(String name, String value, int maxListItems) {
        return new Query(Map.of(name, value).entrySet(), maxListItems);
    }
}
