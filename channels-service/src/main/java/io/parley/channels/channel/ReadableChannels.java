package io.parley.channels.channel;

import static java.util.stream.Collectors.toSet;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.clients.users.UserLookups;
import io.parley.errors.ErrorCode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Loads channels for a caller: loading and checking are one step, so neither can be forgotten. */
@Singleton
public class ReadableChannels {
    private final ChannelStore store;
    private final ChannelLists lists;
    private final UserLookups lookups;

    ReadableChannels(ChannelStore store, ChannelLists lists, UserLookups lookups) {
        this.store = store;
        this.lists = lists;
        this.lookups = lookups;
    }

    public Uni<Channel> one(Caller caller, long id) {
        return store.get(id)
                .call(channel -> lookups.grantorsAmong(caller, List.of(channel.access()))
                        .invoke(grantors -> channel.access().require(Role.READER, caller, grantors)));
    }

    /** Newest first, leaving out those that the caller may not read. */
    public Uni<List<Channel>> among(Caller caller, Collection<Long> ids) {
        return lists.byIds(ids, caller)
                .invoke(channels -> checkDecidable(caller, channels))
                .chain(channels -> lookups.grantorsAmong(
                                caller, channels.stream().map(Channel::access).toList())
                        .map(grantors -> channels.stream()
                                .filter(channel -> channel.access()
                                        .roleOf(caller, grantors)
                                        .includes(Role.READER))
                                .toList()));
    }

    /** For any number of channels, when nothing of them is shown. */
    public Uni<Set<Long>> idsAmong(Caller.User user, Collection<Long> ids) {
        return lists.accessOf(ids, user)
                .map(channels -> channels.stream()
                        .filter(channel -> channel.roleOf(user, Set.of()).includes(Role.READER))
                        .map(ChannelAccess::id)
                        .collect(toSet()));
    }

    /** An app reads a private channel through any of its members, so all of them must be known. */
    private static void checkDecidable(Caller caller, List<Channel> channels) {
        if (caller instanceof Caller.App
                && channels.stream()
                        .anyMatch(channel ->
                                channel.isAbridged() && !channel.access().openToAllUsers())) {
            throw ErrorCode.LIMIT_EXCEEDED.exception(
                    "These channels have too many members for one request. Ask for fewer.");
        }
    }
}
