package io.parley.journal.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.parley.journal.JournalEventLoop;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Sets of ids from another service. Each is fetched once, and the journal's changes then keep it current, so that no
 * frame waits for it again. For the {@link JournalEventLoop} only.
 */
public abstract sealed class IdSetCache<V> permits SubscriberCache, FollowCache {

    private static final int MAX_CACHED_IDS = 1_000_000;

    /** A fetch that is under way, with the changes that its answer may lack. */
    private record Load<V>(Uni<V> answer, List<Consumer<V>> changes) {}

    private final Map<Long, Load<V>> loads = new HashMap<>();
    private final Cache<Long, V> known;

    IdSetCache(ToIntFunction<V> size) {
        known = Caffeine.newBuilder()
                .maximumWeight(MAX_CACHED_IDS)
                .<Long, V>weigher((id, ids) -> 10 + size.applyAsInt(ids))
                .executor(Runnable::run)
                .build();
    }

    /** Gives a value that may be changed in place. */
    abstract Uni<V> fetch(long id);

    public Uni<V> of(long id) {
        V cached = known.getIfPresent(id);
        return cached != null
                ? Unis.just(cached)
                : loads.computeIfAbsent(id, this::load).answer();
    }

    /** Whoever needs the answer will meet a failure again. */
    public void prefetch(long id) {
        if (!loads.containsKey(id)) {
            of(id).subscribe().with(kept -> {}, failure -> {});
        }
    }

    public Optional<V> cached(long id) {
        return Optional.ofNullable(known.getIfPresent(id));
    }

    public void invalidateAll() {
        known.invalidateAll();
        loads.clear();
    }

    /** The change must do no harm to a value that has it already. */
    void change(long id, Consumer<V> change) {
        Optional.ofNullable(loads.get(id)).ifPresent(load -> load.changes().add(change));
        known.asMap().computeIfPresent(id, (same, value) -> {
            change.accept(value);
            return value;
        });
    }

    private Load<V> load(long id) {
        List<Consumer<V>> changes = new ArrayList<>();
        Uni<V> answer = fetch(id)
                .invoke(found -> changes.forEach(change -> change.accept(found)))
                .onItemOrFailure()
                .invoke((found, failure) -> finish(id, changes, found))
                .memoize()
                .indefinitely();
        return new Load<>(answer, changes);
    }

    /** An answer is not kept if everything was forgotten while it was on its way. */
    @SuppressWarnings("ReferenceEquality")
    private void finish(long id, List<Consumer<V>> changes, @Nullable V found) {
        Load<V> current = loads.get(id);
        if (current != null && current.changes() == changes) {
            loads.remove(id);
            if (found != null) {
                known.put(id, found);
            }
        }
    }
}
