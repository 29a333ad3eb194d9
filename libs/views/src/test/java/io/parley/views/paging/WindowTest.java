package io.parley.views.paging;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.api.marker.Marker;
import io.parley.api.request.Query;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class WindowTest {
    @Property(seed = "1")
    void pagingEitherWayShowsEachItemOnce(
            @ForAll Set<@LongRange(min = 1, max = 500) Long> items, @ForAll @IntRange(min = 1, max = 9) int count) {
        List<Long> newestFirst =
                items.stream().sorted(Comparator.reverseOrder()).toList();

        List<Long> backwards = new ArrayList<>();
        Page<Long> page = page(items, "count=" + count);
        for (; page.more(); page = page(items, "count=" + count + "&before_id=" + page.minId())) {
            backwards.addAll(page.values());
        }
        backwards.addAll(page.values());

        List<Long> forwards = new ArrayList<>();
        for (page = page(items, "count=-" + count);
                page.more();
                page = page(items, "count=-" + count + "&since_id=" + page.maxId())) {
            forwards.addAll(0, page.values());
        }
        forwards.addAll(0, page.values());

        assertThat(backwards).isEqualTo(newestFirst);
        assertThat(forwards).isEqualTo(newestFirst);
    }

    @Test
    void anInclusiveMarkerAtTheLargestIdDoesNotWrapRound() {
        Marker marker = new Marker("m", Long.MAX_VALUE, 0L, 0, null, null);

        Window window = request("before_id=marker_inclusive&since_id=last_read_inclusive")
                .window(marker);

        assertThat(window).isEqualTo(new Window(-1, Long.MAX_VALUE, 20));
    }

    private static Page<Long> page(Set<Long> items, String query) {
        return request(query).window().select(items, id -> id);
    }

    private static PageRequest request(String query) {
        return PageRequest.of(new Query(Stream.of(query.split("&"))
                .map(pair -> pair.split("="))
                .map(pair -> Map.entry(pair[0], pair[1]))
                .toList()));
    }
}
