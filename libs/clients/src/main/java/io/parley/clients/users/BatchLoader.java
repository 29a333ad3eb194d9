package io.parley.clients.users;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.parley.runtime.Batcher;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets concurrent lookups by key share one call. None is answered by a call that began before it. A lookup of many keys
 * makes its own call, so that it holds up no other.
 */
final class BatchLoader<K, V> {
    /** Lookups queue in groups of so many keys, since more may come at once than a {@link Batcher} lets wait. */
    static final int KEYS_PER_GROUP = 8;

    private static final int CONCURRENT_BATCHES = 2;

    private final Function<Set<K>, Uni<Map<K, V>>> fetch;
    private final Batcher<Group, Map<K, V>> batcher = new Batcher<>(CONCURRENT_BATCHES, this::fetchAll);
    private @Nullable Group open;

    private final class Group {
        final Set<K> keys = new HashSet<>();
        final Uni<Map<K, V>> answer = batcher.submit(this)
                .onFailure()
                .invoke(() -> close(List.of(this)))
                .memoize()
                .indefinitely();
    }

    BatchLoader(Function<Set<K>, Uni<Map<K, V>>> fetch) {
        this.fetch = fetch;
    }

    /** Keys that the call leaves out are left out. */
    Uni<Map<K, V>> load(Set<K> keys) {
        return Uni.createFrom()
                .deferred(() -> keys.size() > KEYS_PER_GROUP
                        ? fetch.apply(keys)
                        : join(keys).emitOn(Unis.currentContext()).map(found -> only(keys, found)));
    }

    /** For a call that answers for every key. */
    Uni<V> loadExisting(K key) {
        return load(Set.of(key)).map(found -> requireNonNull(found.get(key)));
    }

    private synchronized Uni<Map<K, V>> join(Set<K> keys) {
        if (open == null || open.keys.size() + keys.size() > KEYS_PER_GROUP) {
            open = new Group();
        }
        open.keys.addAll(keys);
        return open.answer;
    }

    /** Gives the groups' keys, to which no more are added. */
    private synchronized Set<K> close(List<Group> groups) {
        if (open != null && groups.contains(open)) {
            open = null;
        }
        return groups.stream().flatMap(group -> group.keys.stream()).collect(toSet());
    }

    private Uni<List<Map<K, V>>> fetchAll(List<Group> groups) {
        return fetch.apply(close(groups)).map(found -> Collections.nCopies(groups.size(), found));
    }

    private Map<K, V> only(Set<K> keys, Map<K, V> found) {
        return keys.stream()
                .filter(found::containsKey)
                .collect(toMap(key -> key, key -> requireNonNull(found.get(key))));
    }
}
