package io.parley.channels.channel;

import static java.util.stream.Collectors.toSet;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.clients.users.UserLookups;
import io.parley.persistence.membership.MembershipQueries;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Loads channels for a caller: loading and checking are one step, so neither can be forgotten. */
@Singleton
public class ReadableChannels {
    private record Resolved(List<Channel> channels, Set<Long> grantors) {}

    private final Pool pool;
    private final ChannelStore store;
    private final ChannelLists lists;
    private final MembershipQueries memberships;
    private final UserLookups lookups;

    ReadableChannels(
            Pool pool, ChannelStore store, ChannelLists lists, MembershipQueries memberships, UserLookups lookups) {
        this.pool = pool;
        this.store = store;
        this.lists = lists;
        this.memberships = memberships;
        this.lookups = lookups;
    }

    public Uni<Channel> one(Caller caller, long id) {
        return store.get(id, caller.userId().stream().toList())
                .chain(channel -> withGrantors(caller, List.of(channel)))
                .invoke(found -> found.channels().get(0).access().require(Role.READER, caller, found.grantors()))
                .map(found -> found.channels().get(0));
    }

    /** Newest first, leaving out those that the caller may not read. */
    public Uni<List<Channel>> among(Caller caller, Collection<Long> ids) {
        return lists.byIds(ids, caller)
                .chain(channels -> withGrantors(caller, channels))
                .map(found -> found.channels().stream()
                        .filter(channel -> channel.access()
                                .roleOf(caller, found.grantors())
                                .includes(Role.READER))
                        .toList());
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
    private Uni<Resolved> withGrantors(Caller caller, List<Channel> channels) {
        if (!(caller instanceof Caller.App app)) {
            return Unis.just(new Resolved(channels, Set.of()));
        }
        if (channels.stream()
                .anyMatch(channel -> channel.isAbridged() && !channel.access().openToAllUsers())) {
            throw MembershipQueries.tooManyReaders();
        }
        return memberships
                .possibleGrantors(pool, channels.stream().map(Channel::access).toList())
                .chain(users -> lookups.grantorsAmong(app, users))
                .chain(grantors -> store.resolve(channels, grantors).map(resolved -> new Resolved(resolved, grantors)));
    }
}
