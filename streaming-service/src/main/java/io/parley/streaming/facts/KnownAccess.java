package io.parley.streaming.facts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.parley.access.ChannelAccess;
import io.parley.api.internal.MessagesApi;
import io.parley.errors.Problem;
import io.parley.peers.Peer;
import io.parley.peers.Peers;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Channels' access, as fresh as each question needs. For the {@link Loop} only. */
@Singleton
public final class KnownAccess {
    private static final int MAX_CACHED_MEMBERS = 1_000_000;

    private record Known(long askedAt, ChannelAccess access) {}

    private record Question(long askedAt, int version, Uni<Optional<ChannelAccess>> answer) {}

    private final Peer messages;
    private final Map<Long, Question> open = new HashMap<>();
    private final Cache<Long, Known> known = Caffeine.newBuilder()
            .maximumWeight(MAX_CACHED_MEMBERS)
            .<Long, Known>weigher((id, channel) -> weightOf(channel.access()))
            .executor(Runnable::run)
            .build();
    private long clock;

    KnownAccess(Peers peers) {
        messages = peers.get(Peers.Name.MESSAGES);
    }

    /** A moment to pass as {@code since}, so as to be told nothing that was learnt before it. */
    public long now() {
        return ++clock;
    }

    /**
     * The channel at this version or a later one, or empty if there is no such channel. It asks the service that accepts
     * messages, which therefore has the version that any of them names.
     */
    public Uni<Optional<ChannelAccess>> of(long channelId, int version, long since) {
        Optional<ChannelAccess> cached = atHand(channelId, version, since);
        if (cached.isPresent()) {
            return Unis.just(cached);
        }
        Question asked = open.get(channelId);
        return asked != null && asked.version() >= version && asked.askedAt() >= since
                ? asked.answer()
                : ask(channelId, version);
    }

    /** The same, or empty if it would have to ask. */
    public Optional<ChannelAccess> atHand(long channelId, int version, long since) {
        Known cached = known.getIfPresent(channelId);
        return cached != null && cached.access().version() >= version && cached.askedAt() >= since
                ? Optional.of(cached.access())
                : Optional.empty();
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
        Uni<Optional<ChannelAccess>> answer = messages.ask(MessagesApi.ACCESS, new MessagesApi.ChannelId(channelId))
                .map(access -> Optional.of(keep(new Known(askedAt, access))))
                .onFailure(Problem.NOT_FOUND::explains)
                .recoverWithItem(() -> cached(channelId).filter(access -> access.version() >= version))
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
