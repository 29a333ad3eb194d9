package io.parley.bench.day;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MembershipsTest {
    @Property(seed = "1", tries = 25)
    void everyUserIsInTwentyChannelsWhoseSizesAreSpreadEvenly(
            @ForAll @IntRange(min = Memberships.MIN_USERS, max = 2_000) int users) {
        List<List<Integer>> channels = Memberships.of(users, new Random(1));

        assertThat(channels.stream()
                        .flatMap(List::stream)
                        .collect(groupingBy(user -> user, counting()))
                        .values())
                .hasSize(users)
                .containsOnly(20L);
        double step = (Math.min(200, users) - 5.0) / (channels.size() - 1);
        for (int index = 0; index < channels.size(); index++) {
            List<Integer> members = channels.get(index);
            assertThat(Set.copyOf(members)).hasSameSizeAs(members).hasSizeBetween(5, 200);
            assertThat((double) members.size()).isCloseTo(5 + index * step, within(3.0));
        }
    }
}
