package io.parley.streaming.message;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.parley.access.ChannelAccess;
import io.parley.api.internal.MessagesApi;
import io.parley.peers.Peer;
import io.parley.peers.Peers;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Channels' access, never older than the version asked for. */
@Singleton
class KnownAccess {
    private static final int MAX_CACHED_MEMBERS = 1_000_000;

    private final Peer messages;
    private final Cache<Long, ChannelAccess> known = Caffeine.newBuilder()
            .maximumWeight(MAX_CACHED_MEMBERS)
            .<Long, ChannelAccess>weigher(
                    (id, channel) -> 10 + channel.members().size())
            .build();

    KnownAccess(Peers peers) {
        messages = peers.get(Peers.Name.MESSAGES);
    }

    /** Asks the service that accepted the message, which therefore has that version or a later one. */
    Uni<ChannelAccess> atLeast(long channelId, int version) {
        ChannelAccess cached = known.getIfPresent(channelId);
        if (cached != null && cached.version() >= version) {
            return Unis.just(cached);
        }
        return messages.ask(MessagesApi.ACCESS, new MessagesApi.ChannelId(channelId))
                .invoke(fetched -> known.put(channelId, fetched));
    }
}
