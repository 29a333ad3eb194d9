package io.parley.channels.group;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.parley.access.Membership.State;
import io.parley.access.Memberships;
import io.parley.access.Workspace;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.clients.api.KeycloakGroupsApi;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.persistence.membership.MembershipQueries;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Writes what Keycloak says of its groups. They belong to the default workspace, and hold only its members. */
@Singleton
class KeycloakCopy {
    private static final Logger LOG = Logger.getLogger(KeycloakCopy.class);
    private static final int USERS_PER_CALL = 100;

    private static final String HELD = """
            select group_id, user_id, state from membership join user_group on id = group_id
            where user_id = any($1) and kind = 'KEYCLOAK' and state <> 'REMOVED'""";

    private final Pool pool;
    private final ServiceClient auth;
    private final GroupStore store;
    private final GroupEditor editor;
    private final GroupDeleter deleter;
    private final MembershipWriter writer;
    private final MembershipQueries memberships;
    private final Limits limits;

    KeycloakCopy(
            Pool pool,
            ServiceClients serviceClients,
            GroupStore store,
            GroupEditor editor,
            GroupDeleter deleter,
            MembershipWriter writer,
            MembershipQueries memberships,
            Limits limits) {
        this.pool = pool;
        this.auth = serviceClients.get(ServiceName.AUTH);
        this.store = store;
        this.editor = editor;
        this.deleter = deleter;
        this.writer = writer;
        this.memberships = memberships;
        this.limits = limits;
    }

    /** Makes, renames and deletes groups, and gives those that there are then. */
    Uni<List<Group>> updateGroups() {
        return store.fromKeycloak()
                .map(known -> Maps.uniqueIndex(known, KeycloakCopy::keyOf))
                .chain(known -> auth.call(KeycloakGroupsApi.GROUPS, new KeycloakGroupsApi.Keys(known.keySet()))
                        .map(KeycloakGroupsApi.Groups::namesByKey)
                        .chain(names -> Unis.inOrder(
                                Sets.union(known.keySet(), names.keySet()),
                                key -> update(key, known.get(key), names.get(key)))))
                .chain(store::fromKeycloak);
    }

    /** Asks for each user's groups. */
    Uni<Void> recheck(List<Group> groups, Collection<Long> userIds) {
        return Unis.inOrder(
                Lists.partition(List.copyOf(userIds), USERS_PER_CALL),
                users -> Unis.both(
                                auth.call(KeycloakGroupsApi.OF_USERS, new AuthApi.UserIds(Set.copyOf(users))),
                                Sql.list(pool, HELD, MembershipQueries::read, Sql.ids(users))
                                        .map(Memberships::of),
                                (inKeycloak, held) -> Maps.toMap(groups, group -> changesTo(group, inKeycloak, held)))
                        .chain(changes ->
                                Unis.inOrder(changes.entrySet(), group -> write(group.getKey(), group.getValue()))));
    }

    /** Looks first, because mostly all of them are members already. */
    Uni<Void> add(Group group, Set<Long> userIds) {
        return memberships
                .among(pool, List.of(group.id()), userIds)
                .map(held -> Sets.filter(userIds, user -> !held.includes(group.id(), user)))
                .chain(missing -> write(group, Maps.toMap(missing, any -> State.SUBSCRIBED)));
    }

    static String keyOf(Group group) {
        return requireNonNull(group.key());
    }

    private Uni<?> update(String key, @Nullable Group known, @Nullable String name) {
        if (name == null) {
            return deleter.delete(requireNonNull(known).id());
        }
        if (known == null) {
            var group = new GroupStore.NewGroup(Group.Kind.KEYCLOAK, key, name, null, null, Optional.empty());
            return SqlTransaction.run(pool, WriteLock.WHOLE_DATABASE, transaction -> store.insert(transaction, group));
        }
        return known.name().equals(name) ? Unis.done() : editor.rename(known.id(), name);
    }

    private static Map<Long, State> changesTo(
            Group group, KeycloakGroupsApi.GroupsOfUsers inKeycloak, Memberships held) {
        Map<Long, State> changes = new HashMap<>();
        inKeycloak.keysByUser().forEach((user, keys) -> {
            boolean isMember = keys.contains(keyOf(group));
            if (isMember != held.includes(group.id(), user)) {
                changes.put(user, isMember ? State.SUBSCRIBED : State.REMOVED);
            }
        });
        return changes;
    }

    private Uni<Void> write(Group seen, Map<Long, State> wanted) {
        if (wanted.isEmpty()) {
            return Unis.done();
        }
        List<Long> workspace =
                Stream.ofNullable(seen.workspace()).map(Workspace::id).toList();
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> Unis.both(
                                store.get(transaction.sql(), seen.id()),
                                memberships.among(transaction.sql(), workspace, wanted.keySet()),
                                (group, inWorkspace) -> writer.compare(
                                                transaction,
                                                group,
                                                Maps.filterKeys(
                                                        wanted,
                                                        user -> wanted.get(user) == State.REMOVED
                                                                || workspace.isEmpty()
                                                                || inWorkspace.includesInAny(workspace, user)))
                                        .chain(difference ->
                                                writer.apply(transaction, group, withinLimit(group, difference))))
                        .chain(applied -> applied));
    }

    private MembershipWriter.Difference withinLimit(Group group, MembershipWriter.Difference difference) {
        int room = Math.max(
                0,
                limits.groupMembers()
                        - group.memberCount()
                        + difference.removed().size());
        if (difference.added().size() <= room) {
            return difference;
        }
        LOG.warnf(
                "Group %d has more than %d members in Keycloak, so some are left out",
                group.id(), limits.groupMembers());
        return new MembershipWriter.Difference(difference.added().subList(0, room), difference.removed());
    }
}
