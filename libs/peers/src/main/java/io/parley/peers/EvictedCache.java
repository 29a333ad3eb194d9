package io.parley.peers;

import static java.util.stream.Collectors.toSet;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * A bounded copy of another service's facts, which that service's events evict. An answer that was on its way during an
 * eviction is used but not kept, since it may predate the change.
 */
public final class EvictedCache<K, V> {
    private final Cache<K, V> entries;
    private long evictions;

    public EvictedCache(int maxEntries, Function<V, Duration> lifetime) {
        this(maxEntries, value -> 1, lifetime);
    }

    /** For values that differ much in size. */
    public EvictedCache(int maxWeight, ToIntFunction<V> weight, Function<V, Duration> lifetime) {
        entries = Caffeine.newBuilder()
                .maximumWeight(maxWeight)
                .<K, V>weigher((key, value) -> weight.applyAsInt(value))
                .expireAfter(Expiry.<K, V>writing((key, value) -> lifetime.apply(value)))
                .executor(Runnable::run)
                .build();
    }

    public Optional<V> atHand(K key) {
        return Optional.ofNullable(entries.getIfPresent(key));
    }

    public Uni<V> get(K key, Supplier<Uni<V>> load) {
        V cached = entries.getIfPresent(key);
        if (cached != null) {
            return Uni.createFrom().item(cached);
        }
        long evictionsBefore = evictions();
        return load.get().invoke(value -> keep(Map.of(key, value), evictionsBefore));
    }

    /** Loads whatever is missing in one call. Keys that the loader leaves out are left out. */
    public Uni<Map<K, V>> getAll(Collection<K> keys, Function<Set<K>, Uni<Map<K, V>>> load) {
        Map<K, V> cached = entries.getAllPresent(keys);
        Set<K> missing = keys.stream().filter(key -> !cached.containsKey(key)).collect(toSet());
        if (missing.isEmpty()) {
            return Uni.createFrom().item(cached);
        }
        long evictionsBefore = evictions();
        return load.apply(missing).map(loaded -> {
            keep(loaded, evictionsBefore);
            Map<K, V> all = new HashMap<>(cached);
            all.putAll(loaded);
            return all;
        });
    }

    public synchronized void evict(K key) {
        evictions++;
        entries.invalidate(key);
    }

    public synchronized void evictIf(Predicate<V> stale) {
        evictions++;
        entries.asMap().values().removeIf(stale);
    }

    public void evictAll() {
        evictIf(any -> true);
    }

    private synchronized long evictions() {
        return evictions;
    }

    private synchronized void keep(Map<K, V> loaded, long evictionsBefore) {
        if (evictions == evictionsBefore) {
            entries.putAll(loaded);
        }
    }
}
