package io.parley.runtime;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import com.github.benmanes.caffeine.cache.Ticker;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A bounded copy of another service's data, which that service's events evict. Callers who miss a key together share one
 * load, and each resumes on its own Vert.x context. A load that is under way when its key is evicted answers those who
 * wait for it, but is neither joined nor kept, since it may predate the change. Failures and absent keys are not kept.
 */
public final class RemoteCache<K, V> {
    /** An entry that nobody has read for so many refreshes is left to expire. */
    static final int MAX_IDLE_REFRESHES = 10;

    /** Few enough not to hold up an event loop. */
    static final int REFRESHED_PER_CALL = 100;

    private enum Refresh {
        NOT_YET,
        UNDER_WAY,
        DECLINED
    }

    private static final class Entry<V> {
        final V value;
        final long loadedAt;
        volatile int idleRefreshes;
        volatile Refresh refresh = Refresh.NOT_YET;

        Entry(V value, long loadedAt, int idleRefreshes) {
            this.value = value;
            this.loadedAt = loadedAt;
            this.idleRefreshes = idleRefreshes;
        }

        V read() {
            if (idleRefreshes != 0) {
                idleRefreshes = 0;
            }
            return value;
        }
    }

    /** Caffeine logs the stack trace of a failed load unless it was cancelled. Here the caller decides what to log. */
    private static final class FailedLoad extends CancellationException {
        private static final long serialVersionUID = 1;

        FailedLoad(Throwable cause) {
            initCause(cause);
        }
    }

    private final AsyncCache<K, Entry<V>> entries;
    private final Ticker ticker;

    public RemoteCache(int maxEntries, Function<V, Duration> lifetime) {
        this(maxEntries, value -> 1, lifetime);
    }

    /** For values that differ much in size. */
    public RemoteCache(int maxWeight, ToIntFunction<V> weight, Function<V, Duration> lifetime) {
        this(maxWeight, weight, lifetime, Ticker.systemTicker());
    }

    RemoteCache(int maxWeight, ToIntFunction<V> weight, Function<V, Duration> lifetime, Ticker ticker) {
        this.ticker = ticker;
        entries = Caffeine.newBuilder()
                .maximumWeight(maxWeight)
                .<K, Entry<V>>weigher((key, entry) -> weight.applyAsInt(entry.value))
                .expireAfter(Expiry.<K, Entry<V>>writing((key, entry) -> lifetime.apply(entry.value)))
                .ticker(ticker)
                .executor(Runnable::run)
                .buildAsync();
    }

    public Optional<V> getIfPresent(K key) {
        Entry<V> entry = loaded(entries.getIfPresent(key));
        return entry == null ? Optional.empty() : Optional.of(entry.read());
    }

    public Uni<V> get(K key, Supplier<Uni<V>> load) {
        return getIfPresent(key)
                .map(Unis::just)
                .orElseGet(() -> loadAll(Set.of(key), missing -> load.get().map(value -> Map.of(key, value)))
                        .map(found -> requireNonNull(found.get(key))));
    }

    /** Loads whatever is missing in one call. Keys that the loader leaves out are left out. */
    public Uni<Map<K, V>> getAll(Collection<K> keys, Function<Set<K>, Uni<Map<K, V>>> load) {
        Map<K, V> cached = new HashMap<>();
        for (K key : keys) {
            Entry<V> entry = loaded(entries.getIfPresent(key));
            if (entry == null) {
                return loadAll(keys, load);
            }
            cached.put(key, entry.read());
        }
        return Uni.createFrom().item(cached);
    }

    /**
     * Loads again those entries in use that have reached the age, so that no reader has to wait when they would expire.
     * The loader gets a part of them at a time, with their old values. One that it leaves out is left to expire.
     */
    public Uni<Void> refresh(Duration age, Function<Map<K, V>, Uni<Map<K, V>>> load) {
        return Uni.createFrom()
                .deferred(() -> Unis.inOrder(
                        Lists.partition(keysDue(age), REFRESHED_PER_CALL), part -> refresh(claim(part, age), load)));
    }

    /** Of the entries that are loaded, or on their way. */
    public Set<K> keys() {
        return Collections.unmodifiableSet(entries.asMap().keySet());
    }

    public void evict(K key) {
        entries.synchronous().invalidate(key);
    }

    /** Also discards every load under way, since its value cannot be tested yet. */
    public void evictIf(Predicate<V> stale) {
        entries.asMap().forEach((key, future) -> {
            Entry<V> entry = loaded(future);
            if (entry == null || entry.refresh == Refresh.UNDER_WAY || stale.test(entry.value)) {
                evict(key);
            }
        });
    }

    public void evictAll() {
        evictIf(any -> true);
    }

    /** No caller gets hold of the shared future, so none can cancel it. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private Uni<Map<K, V>> loadAll(Collection<K> keys, Function<Set<K>, Uni<Map<K, V>>> load) {
        return Uni.createFrom().emitter(caller -> {
            Context context = Vertx.currentContext();
            entries.getAll(keys, (missing, executor) -> start(Set.copyOf(missing), load))
                    .whenComplete((found, failure) -> runOn(context, () -> answer(caller, found, failure)));
        });
    }

    private CompletableFuture<Map<K, Entry<V>>> start(Set<K> missing, Function<Set<K>, Uni<Map<K, V>>> load) {
        CompletableFuture<Map<K, Entry<V>>> result = new CompletableFuture<>();
        Uni.createFrom()
                .deferred(() -> load.apply(missing))
                .map(found -> entriesOf(missing, found))
                .subscribe()
                .with(result::complete, failure -> result.completeExceptionally(new FailedLoad(failure)));
        return result;
    }

    /** Only the keys asked for: Caffeine would store any other, even if it had been evicted meanwhile. */
    private Map<K, Entry<V>> entriesOf(Set<K> keys, Map<K, V> found) {
        Map<K, Entry<V>> wrapped = new HashMap<>();
        for (K key : keys) {
            V value = found.get(key);
            if (value != null) {
                wrapped.put(key, new Entry<>(value, ticker.read(), 0));
            }
        }
        return wrapped;
    }

    private void answer(UniEmitter<? super Map<K, V>> caller, Map<K, Entry<V>> found, @Nullable Throwable failure) {
        if (failure != null) {
            caller.fail(unwrap(failure));
            return;
        }
        Map<K, V> values = new HashMap<>();
        found.forEach((key, entry) -> values.put(key, entry.read()));
        caller.complete(values);
    }

    private List<K> keysDue(Duration age) {
        return entries.asMap().entrySet().stream()
                .filter(one -> isDue(loaded(one.getValue()), age))
                .map(Map.Entry::getKey)
                .toList();
    }

    private boolean isDue(@Nullable Entry<V> entry, Duration age) {
        return entry != null
                && ticker.read() - entry.loadedAt >= age.toNanos()
                && entry.idleRefreshes < MAX_IDLE_REFRESHES
                && entry.refresh == Refresh.NOT_YET;
    }

    private Map<K, CompletableFuture<Entry<V>>> claim(List<K> keys, Duration age) {
        Map<K, CompletableFuture<Entry<V>>> claimed = new HashMap<>();
        for (K key : keys) {
            CompletableFuture<Entry<V>> future = entries.asMap().get(key);
            if (future != null && isDue(loaded(future), age)) {
                future.join().refresh = Refresh.UNDER_WAY;
                claimed.put(key, future);
            }
        }
        return claimed;
    }

    private Uni<Void> refresh(Map<K, CompletableFuture<Entry<V>>> due, Function<Map<K, V>, Uni<Map<K, V>>> load) {
        if (due.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Uni.createFrom()
                .deferred(() -> load.apply(Maps.transformValues(due, old -> old.join().value)))
                .invoke(found -> due.forEach((key, old) -> replace(key, old, found.get(key))))
                .onFailure()
                .invoke(() -> due.values().forEach(old -> old.join().refresh = Refresh.NOT_YET))
                .replaceWithVoid();
    }

    /** Changes nothing if the old entry has been evicted. */
    private void replace(K key, CompletableFuture<Entry<V>> old, @Nullable V value) {
        if (value == null) {
            old.join().refresh = Refresh.DECLINED;
        } else {
            Entry<V> next = new Entry<>(value, ticker.read(), old.join().idleRefreshes + 1);
            entries.asMap().replace(key, old, CompletableFuture.completedFuture(next));
        }
    }

    private static <V> @Nullable Entry<V> loaded(@Nullable CompletableFuture<Entry<V>> future) {
        return future != null && future.isDone() && !future.isCompletedExceptionally() ? future.join() : null;
    }

    private static Throwable unwrap(Throwable failure) {
        Throwable cause = failure.getCause();
        boolean wraps = failure instanceof CompletionException || failure instanceof FailedLoad;
        return wraps && cause != null ? unwrap(cause) : failure;
    }

    @SuppressWarnings("ReferenceEquality") // A request's context may equal that of every other on its event loop.
    private static void runOn(@Nullable Context context, Runnable step) {
        if (context == null || context == Vertx.currentContext()) {
            step.run();
        } else {
            context.runOnContext(ignored -> step.run());
        }
    }
}
