package io.parley.streaming.facts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToIntFunction;

/** Sets of ids from another service, each kept until the journal shows a change to it. For the {@link Loop} only. */
public abstract sealed class KnownSets<V> permits KnownSubscribers, KnownFollows {
    private static final int MAX_CACHED_IDS = 1_000_000;

    private final Map<Long, Uni<V>> open = new HashMap<>();
    private final Cache<Long, V> known;

    KnownSets(ToIntFunction<V> size) {
        known = Caffeine.newBuilder()
                .maximumWeight(MAX_CACHED_IDS)
                .<Long, V>weigher((id, ids) -> 10 + size.applyAsInt(ids))
                .executor(Runnable::run)
                .build();
    }

    abstract Uni<V> fetch(long id);

    public Uni<V> of(long id) {
        return cached(id).map(Unis::just).orElseGet(() -> open.computeIfAbsent(id, this::ask));
    }

    public Optional<V> cached(long id) {
        return Optional.ofNullable(known.getIfPresent(id));
    }

    public void forget(long id) {
        known.invalidate(id);
        open.remove(id);
    }

    public void forgetAll() {
        known.invalidateAll();
        open.clear();
    }

    /** An answer is kept only if its question is still the open one, which a change in the meantime ends. */
    private Uni<V> ask(long id) {
        AtomicReference<Uni<V>> self = new AtomicReference<>();
        Uni<V> answer = fetch(id)
                .onItemOrFailure()
                .invoke((found, failure) -> {
                    if (open.remove(id, self.get()) && found != null) {
                        known.put(id, found);
                    }
                })
                .memoize()
                .indefinitely();
        self.set(answer);
        return answer;
    }
}
