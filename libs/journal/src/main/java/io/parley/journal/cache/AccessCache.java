package io.parley.journal.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.parley.access.ChannelAccess;
import io.parley.journal.Loop;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Channels' access, as fresh as each question needs. For the {@link Loop} only. */
@Singleton
public final class AccessCache {
    private static final int MAX_CACHED_MEMBERS = 1_000_000;

    private record Known(long askedAt, ChannelAccess access) {}

    private record Question(long askedAt, int version, Uni<Optional<ChannelAccess>> answer) {}

    private final Lookups lookups;
    private final Map<Long, Question> open = new HashMap<>();
    private final Cache<Long, Known> known = Caffeine.newBuilder()
            .maximumWeight(MAX_CACHED_MEMBERS)
            .<Long, Known>weigher((id, channel) -> weightOf(channel.access()))
            .executor(Runnable::run)
            .build();
    private final AtomicLong clock = new AtomicLong();

    public AccessCache(Lookups lookups) {
        this.lookups = lookups;
    }

    /** A moment to pass as {@code since}, so as to be told nothing that was learnt before it. Any thread may ask. */
    public long now() {
        return clock.incrementAndGet();
    }

    /** The channel at this version or a later one, or empty if there is no such channel. */
    public Uni<Optional<ChannelAccess>> of(long channelId, int version, long since) {
        Known cached = known.getIfPresent(channelId);
        if (cached != null && cached.access().version() >= version && cached.askedAt() >= since) {
            return Unis.just(Optional.of(cached.access()));
        }
        Question asked = open.get(channelId);
        return asked != null && asked.version() >= version && asked.askedAt() >= since
                ? asked.answer()
                : ask(channelId, version);
    }

    /** At whichever version is at hand. */
    public Optional<ChannelAccess> cached(long channelId) {
        return Optional.ofNullable(known.getIfPresent(channelId)).map(Known::access);
    }

    public void learn(ChannelAccess access) {
        keep(new Known(0, access));
    }

    public void forgetAll() {
        known.invalidateAll();
    }

    private Uni<Optional<ChannelAccess>> ask(long channelId, int version) {
        long askedAt = now();
        Uni<Optional<ChannelAccess>> answer = lookups.access(channelId)
                .map(found -> found.map(access -> keep(new Known(askedAt, access)))
                        .or(() -> cached(channelId).filter(access -> access.version() >= version)))
                .eventually(() ->
                        open.computeIfPresent(channelId, (id, asked) -> asked.askedAt() == askedAt ? null : asked))
                .memoize()
                .indefinitely();
        open.put(channelId, new Question(askedAt, version, answer));
        return answer;
    }

    private static int weightOf(ChannelAccess channel) {
        return 10
                + Stream.of(channel.readers(), channel.writers(), channel.editors())
                        .mapToInt(acl -> acl.userIds().size())
                        .sum();
    }

    private ChannelAccess keep(Known learnt) {
        return known.asMap()
                .merge(
                        learnt.access().id(),
                        learnt,
                        (old, fresh) -> new Known(
                                Math.max(old.askedAt(), fresh.askedAt()),
                                old.access().version() > fresh.access().version() ? old.access() : fresh.access()))
                .access();
    }
}
