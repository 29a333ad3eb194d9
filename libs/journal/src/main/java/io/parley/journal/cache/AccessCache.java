package io.parley.journal.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.parley.access.ChannelAccess;
import io.parley.journal.JournalEventLoop;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Caches channels' ACLs. Each lookup says how recent the value must be. For the {@link JournalEventLoop} only. */
@Singleton
public final class AccessCache {
    private static final int MAX_CACHED_MEMBERS = 1_000_000;

    private record Cached(long loadStartedAt, ChannelAccess access) {}

    private record PendingLoad(long loadStartedAt, int version, Uni<Optional<ChannelAccess>> answer) {}

    private final ServiceLookups lookups;
    private final Map<Long, PendingLoad> pending = new HashMap<>();
    private final Cache<Long, Cached> known = Caffeine.newBuilder()
            .maximumWeight(MAX_CACHED_MEMBERS)
            .<Long, Cached>weigher((id, channel) -> weightOf(channel.access()))
            .executor(Runnable::run)
            .build();
    private final AtomicLong clock = new AtomicLong();

    public AccessCache(ServiceLookups lookups) {
        this.lookups = lookups;
    }

    /** A logical timestamp. Pass it as {@code since} to ignore values loaded before it. Safe on any thread. */
    public long now() {
        return clock.incrementAndGet();
    }

    /** The channel at this version or a later one, or empty if there is no such channel. */
    public Uni<Optional<ChannelAccess>> of(long channelId, int version, long since) {
        Cached cached = known.getIfPresent(channelId);
        if (cached != null && cached.access().version() >= version && cached.loadStartedAt() >= since) {
            return Unis.just(Optional.of(cached.access()));
        }
        PendingLoad inFlight = pending.get(channelId);
        return inFlight != null && inFlight.version() >= version && inFlight.loadStartedAt() >= since
                ? inFlight.answer()
                : load(channelId, version);
    }

    /** At whichever version is at hand. */
    public Optional<ChannelAccess> cached(long channelId) {
        return Optional.ofNullable(known.getIfPresent(channelId)).map(Cached::access);
    }

    public void update(ChannelAccess access) {
        keep(new Cached(0, access));
    }

    public void invalidateAll() {
        known.invalidateAll();
    }

    private Uni<Optional<ChannelAccess>> load(long channelId, int version) {
        long loadStartedAt = now();
        Uni<Optional<ChannelAccess>> answer = lookups.access(channelId)
                .map(found -> found.map(access -> keep(new Cached(loadStartedAt, access)))
                        .or(() -> cached(channelId).filter(access -> access.version() >= version)))
                .eventually(() -> pending.computeIfPresent(
                        channelId, (id, inFlight) -> inFlight.loadStartedAt() == loadStartedAt ? null : inFlight))
                .memoize()
                .indefinitely();
        pending.put(channelId, new PendingLoad(loadStartedAt, version, answer));
        return answer;
    }

    private static int weightOf(ChannelAccess channel) {
        return 10
                + Stream.of(channel.readers(), channel.writers(), channel.editors())
                        .mapToInt(acl -> acl.userIds().size())
                        .sum();
    }

    private ChannelAccess keep(Cached loaded) {
        return known.asMap()
                .merge(
                        loaded.access().id(),
                        loaded,
                        (old, fresh) -> new Cached(
                                Math.max(old.loadStartedAt(), fresh.loadStartedAt()),
                                old.access().version() > fresh.access().version() ? old.access() : fresh.access()))
                .access();
    }
}
