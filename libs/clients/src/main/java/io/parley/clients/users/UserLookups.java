package io.parley.clients.users;

import static java.util.stream.Collectors.toMap;

import io.parley.access.Caller;
import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.UserRef;
import io.parley.api.user.Relations;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.runtime.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks {@code auth} each time, for decisions that must see its latest change. {@link UserDirectory} is the cache. */
@Singleton
public final class UserLookups {
    private final ServiceClient auth;
    private final Visibility visibility;

    // Writes wait for these, so they do not queue behind a flood of cache misses.
    private final BatchLoader<Long, Relations> currentRelations = new BatchLoader<>(this::fetchRelations);
    private final BatchLoader<UserRef, AuthApi.Handle> knownUsers =
            new BatchLoader<>(users -> fetchHandles(users, true).map(NamedUsers::byRef));

    UserLookups(ServiceClients serviceClients, Visibility visibility) {
        this.visibility = visibility;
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

    /** Those of the users who have granted the app {@code messages}. */
    public Uni<Set<Long>> grantorsAmong(Caller.App app, Set<Long> userIds) {
        return userIds.isEmpty()
                ? Unis.just(Set.of())
                : auth.call(
                                AuthApi.GRANTORS,
                                new AuthApi.GrantQuery(app.source().clientId(), userIds))
                        .map(AuthApi.UserIds::userIds);
    }

    /** Those of the users who exist for the viewer. Without workspaces, that is all of them. */
    public Uni<Set<Long>> visibleTo(Caller viewer, Collection<Long> userIds) {
        return !visibility.hasWorkspaces() || userIds.isEmpty()
                ? Unis.just(Set.copyOf(userIds))
                : auth.call(
                                AuthApi.VISIBLE,
                                new AuthApi.VisibilityQuery(
                                        AuthApi.Viewer.of(viewer.requireToken()), Set.copyOf(userIds)))
                        .map(AuthApi.UserIds::userIds);
    }

    /** As {@link #resolve}, among those who exist for the viewer. */
    public Uni<NamedUsers> resolveFor(Caller viewer, Collection<UserRef> users) {
        return resolve(users)
                .chain(found -> visibleTo(viewer, found.ids()).map(visible -> found.only(visible::contains)));
    }

    /** Whether the caller holds the role {@code integration-admin}. It costs a call to Keycloak. */
    public Uni<Boolean> isAdmin(CallContext call) {
        return auth.callAs(call.internalToken(), AuthApi.IS_ADMIN, new InternalEndpoint.Done())
                .map(AuthApi.Answer::yes);
    }

    public Uni<Set<Long>> namedLike(String prefix, @Nullable Set<Long> among) {
        return auth.call(AuthApi.NAMED_LIKE, new AuthApi.NamePrefix(prefix, among))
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
