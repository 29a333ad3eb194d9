package io.parley.channels.channel;

import io.parley.access.Caller;
import io.parley.access.Role;
import io.parley.directory.Directory;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;

/** Loads channels for a caller: loading and checking are one step, so neither can be forgotten. */
@Singleton
public class ReadableChannels {
    private final ChannelStore store;
    private final Directory directory;

    ReadableChannels(ChannelStore store, Directory directory) {
        this.store = store;
        this.directory = directory;
    }

    public Uni<Channel> one(Caller caller, long id) {
        return store.get(id)
                .call(channel -> directory
                        .grantorsAmong(caller, List.of(channel.access()))
                        .invoke(grantors -> channel.access().require(Role.READER, caller, grantors)));
    }

    /** Newest first, leaving out those that the caller may not read. */
    public Uni<List<Channel>> among(Caller caller, Collection<Long> ids) {
        return store.byIds(ids)
                .chain(channels -> directory
                        .grantorsAmong(
                                caller, channels.stream().map(Channel::access).toList())
                        .map(grantors -> channels.stream()
                                .filter(channel -> channel.access()
                                        .roleOf(caller, grantors)
                                        .includes(Role.READER))
                                .toList()));
    }
}
