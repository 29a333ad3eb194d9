package io.parley.journal.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.parley.access.ChannelAccess;
import io.parley.access.Memberships;
import io.parley.journal.JournalEventLoop;
import io.parley.runtime.Unis;
import io.parley.runtime.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Caches channels' ACLs, and gives them with the members of their groups. Each lookup says how recent the value must be. For the {@link JournalEventLoop} only. */
@Singleton
public final class AccessCache {
    private static final int MAX_CACHED_MEMBERS = 1_000_000;

    private record Cached(long loadStartedAt, ChannelAccess access) {}

    private record PendingLoad(long loadStartedAt, int version, Uni<Optional<ChannelAccess>> answer) {}

    private final ServiceLookups lookups;
    private final Visibility visibility;
    private final MembershipCache memberships;
    private final Map<Long, PendingLoad> pending = new HashMap<>();
    private final Cache<Long, Cached> known = Caffeine.newBuilder()
            .maximumWeight(MAX_CACHED_MEMBERS)
            .<Long, Cached>weigher((id, channel) -> weightOf(channel.access()))
            .executor(Runnable::run)
            .build();
    private final AtomicLong clock = new AtomicLong();

    public AccessCache(ServiceLookups lookups, Visibility visibility) {
        this.lookups = lookups;
        this.visibility = visibility;
        this.memberships = new MembershipCache(lookups, clock::incrementAndGet);
    }

    /** A logical timestamp. Pass it as {@code since} to ignore values loaded before it. Safe on any thread. */
    public long now() {
        return clock.incrementAndGet();
    }

    /** The channel at this version or a later one, or empty if there is no such channel. */
    public Uni<Optional<ChannelAccess>> of(long channelId, int version, long since) {
        Cached cached = known.getIfPresent(channelId);
        if (cached != null && cached.access().version() >= version && cached.loadStartedAt() >= since) {
            return cached.access().needsMemberships()
                    ? withMemberships(cached.access(), since).map(Optional::of)
                    : Unis.just(Optional.of(cached.access()));
        }
        PendingLoad inFlight = pending.get(channelId);
        Uni<Optional<ChannelAccess>> loaded =
                inFlight != null && inFlight.version() >= version && inFlight.loadStartedAt() >= since
                        ? inFlight.answer()
                        : load(channelId, version);
        return loaded.chain(
                found -> found.map(channel -> withMemberships(channel, since).map(Optional::of))
                        .orElseGet(() -> Unis.just(found)));
    }

    /** For a channel that an event carries. */
    public Uni<ChannelAccess> withMemberships(ChannelAccess carried, long since) {
        ChannelAccess channel = visibility.applyTo(carried);
        return channel.needsMemberships()
                ? memberships.of(channel.groupAndWorkspaceIds(), since).map(channel::with)
                : Unis.just(channel);
    }

    public Uni<Memberships> membersOf(Set<Long> groupIds) {
        return memberships.of(groupIds, 0);
    }

    /** At whichever version is at hand. Empty too if the members of its groups would have to be fetched. */
    public Optional<ChannelAccess> cached(long channelId) {
        return stored(channelId)
                .flatMap(channel -> channel.needsMemberships()
                        ? memberships.cached(channel.groupAndWorkspaceIds(), 0).map(channel::with)
                        : Optional.of(channel));
    }

    /** No later lookup gives older memberships. */
    public void requireMemberships(@Nullable Long version) {
        if (version != null) {
            memberships.require(version);
        }
    }

    public void update(ChannelAccess access) {
        keep(new Cached(0, visibility.applyTo(access)));
    }

    public void invalidateAll() {
        known.invalidateAll();
        memberships.requireRefresh();
    }

    private Optional<ChannelAccess> stored(long channelId) {
        return Optional.ofNullable(known.getIfPresent(channelId)).map(Cached::access);
    }

    private Uni<Optional<ChannelAccess>> load(long channelId, int version) {
        long loadStartedAt = now();
        Uni<Optional<ChannelAccess>> answer = lookups.access(channelId)
                .map(found -> found.map(access -> keep(new Cached(loadStartedAt, visibility.applyTo(access))))
                        .or(() -> stored(channelId).filter(access -> access.version() >= version)))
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
