package io.parley.streaming.facts;

import io.parley.api.internal.ChannelsApi;
import io.parley.api.internal.MessagesApi;
import io.parley.peers.Peer;
import io.parley.peers.Peers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Each channel's subscribers. */
@Singleton
public final class KnownSubscribers extends KnownSets<ChannelsApi.Subscribers> {
    private final Peer channels;

    KnownSubscribers(Peers peers) {
        super(users -> users.running().size() + users.resumesAfter().size());
        channels = peers.get(Peers.Name.CHANNELS);
    }

    @Override
    Uni<ChannelsApi.Subscribers> fetch(long channelId) {
        return channels.ask(ChannelsApi.SUBSCRIBERS, new MessagesApi.ChannelId(channelId));
    }
}
