package io.parley.views;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Who starred and reposted the posts of one reply, by the id of each original.
 *
 * @param starredBy a few of them, and empty unless they were asked for, like {@code reposters}
 */
public record Reactions(
        Set<Long> youStarred, Set<Long> youReposted, Map<Long, List<Long>> starredBy, Map<Long, List<Long>> reposters) {
    public static final Reactions NONE = new Reactions(Set.of(), Set.of(), Map.of(), Map.of());

    public Stream<Long> users() {
        return Stream.concat(starredBy.values().stream(), reposters.values().stream())
                .flatMap(List::stream);
    }
}
