package io.parley.clients.users;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.api.request.UserRef;
import io.parley.api.user.Relations;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Asks {@code auth} each time, for decisions that must see its latest change. {@link UserDirectory} is the cache. */
@Singleton
public final class UserLookups {
    private final ServiceClient auth;

    // Writes wait for these, so they do not queue behind a flood of cache misses.
    private final BatchLoader<Long, Relations> currentRelations = new BatchLoader<>(this::fetchRelations);
    private final BatchLoader<UserRef, AuthApi.Handle> knownUsers =
            new BatchLoader<>(users -> fetchHandles(users, true).map(NamedUsers::byRef));

    UserLookups(ServiceClients serviceClients) {
        this.auth = serviceClients.get(ServiceName.AUTH);
    }

    public Uni<Relations> currentRelationsOf(long userId) {
        return currentRelations.loadExisting(userId);
    }

    /** Also finds a user who was just created in Keycloak. */
    public Uni<NamedUsers> resolve(Collection<UserRef> users) {
        if (users.isEmpty()) {
            return Unis.just(new NamedUsers(List.of()));
        }
        Set<UserRef> asked = Set.copyOf(users);
        // An older auth rejects a login, which must not fail the others in a batch.
        if (asked.size() > BatchLoader.KEYS_PER_GROUP || asked.stream().anyMatch(UserRef::isOnlyALogin)) {
            return fetchHandles(asked, false);
        }
        // Only a name that auth does not know goes to Keycloak, in a call that nobody else waits for.
        return knownUsers
                .load(asked)
                .chain(known -> asked.stream().allMatch(user -> user instanceof UserRef.ById || known.containsKey(user))
                        ? Unis.just(new NamedUsers(List.copyOf(known.values())))
                        : fetchHandles(asked, false));
    }

    /** For an app token, those members of the channels who granted the app {@code messages}. */
    public Uni<Set<Long>> grantorsAmong(Caller caller, Collection<ChannelAccess> channels) {
        if (!(caller instanceof Caller.App app)) {
            return Unis.just(Set.of());
        }
        Set<Long> members = channels.stream()
                .filter(channel -> !channel.openToAllUsers())
                .flatMap(channel -> channel.members().stream())
                .collect(toSet());
        return members.isEmpty()
                ? Unis.just(Set.of())
                : auth.call(
                                AuthApi.GRANTORS,
                                new AuthApi.GrantQuery(app.source().clientId(), members))
                        .map(AuthApi.UserIds::userIds);
    }

    /** Those of the candidates whose preference, mutes and blocks let the inviter subscribe them. */
    public Uni<Set<Long>> inviteesAmong(Set<Long> candidates, Caller.User inviter) {
        return candidates.isEmpty()
                ? Unis.just(Set.of())
                : auth.call(AuthApi.INVITEES, new AuthApi.Invitation(inviter.id(), candidates))
                        .map(AuthApi.UserIds::userIds);
    }

    private Uni<NamedUsers> fetchHandles(Set<UserRef> users, boolean knownOnly) {
        return auth.call(AuthApi.HANDLES, new AuthApi.UserRefs(users, knownOnly))
                .map(found -> new NamedUsers(found.handles()));
    }

    Uni<Map<Long, Relations>> fetchRelations(Set<Long> userIds) {
        return auth.call(AuthApi.RELATIONS, new AuthApi.UserIds(userIds))
                .map(found -> found.relations().stream().collect(toMap(Relations::userId, one -> one)));
    }
}
