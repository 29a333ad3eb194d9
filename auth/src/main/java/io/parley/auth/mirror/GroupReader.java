package io.parley.auth.mirror;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import io.parley.auth.Concurrently;
import io.parley.auth.KeycloakStatus;
import io.parley.auth.account.Account;
import io.parley.auth.account.AccountStore;
import io.parley.auth.keycloak.KeycloakGroups;
import io.parley.auth.keycloak.KeycloakUser;
import io.parley.clients.api.KeycloakGroupsApi.ChangedUsers;
import io.parley.clients.api.KeycloakGroupsApi.Groups;
import io.parley.clients.api.KeycloakGroupsApi.GroupsOfUsers;
import io.parley.clients.api.KeycloakGroupsApi.MemberPage;
import io.parley.clients.api.KeycloakGroupsApi.MemberQuery;
import io.parley.clients.api.KeycloakGroupsApi.Since;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads Keycloak's groups in terms of accounts, and makes an account for each member who has none. */
@Singleton
final class GroupReader {
    private static final int MEMBERS_PER_PAGE = 500;
    private static final int EVENTS_PER_PAGE = 200;

    /** Keycloak dates an event before it commits it. The sweep makes up for one that is later still. */
    private static final Duration OVERLAP = Duration.ofSeconds(5);

    private final KeycloakGroups keycloak;
    private final AccountMirror mirror;
    private final AccountStore accounts;

    GroupReader(KeycloakGroups keycloak, AccountMirror mirror, AccountStore accounts) {
        this.keycloak = keycloak;
        this.mirror = mirror;
        this.accounts = accounts;
    }

    Uni<Groups> groups(Set<String> known) {
        Map<String, String> names = new HashMap<>();
        Consumer<List<KeycloakGroups.Group>> keep =
                groups -> groups.forEach(group -> names.put(group.key(), group.name()));
        return keycloak.all()
                .invoke(keep)
                .chain(() -> keycloak.withKeys(Set.copyOf(Sets.difference(known, names.keySet()))))
                .invoke(keep)
                .replaceWith(new Groups(names));
    }

    /** It imports no disabled user, which would lock one out behind the {@link LockoutGuard}'s back. */
    Uni<MemberPage> members(MemberQuery query) {
        Instant askedAt = Instant.now();
        return keycloak.members(query.key(), query.offset(), MEMBERS_PER_PAGE)
                .call(users -> mirror.importSeen(
                        users.stream()
                                .filter(user -> user.enabled() && !user.looksLikeServiceAccount())
                                .toList(),
                        askedAt))
                .chain(users -> idsOf(users.stream().map(KeycloakUser::subject).toList())
                        .map(ids -> new MemberPage(
                                ids, users.size() < MEMBERS_PER_PAGE ? null : query.offset() + MEMBERS_PER_PAGE)));
    }

    Uni<GroupsOfUsers> groupsOf(Set<Long> userIds) {
        return accounts.withIds(userIds)
                .chain(found -> Concurrently.sideBySide(
                        found,
                        account ->
                                keycloak.keysOf(account.subject()).map(keys -> List.of(Map.entry(account.id(), keys)))))
                .map(entries -> new GroupsOfUsers(ImmutableMap.copyOf(entries)));
    }

    Uni<ChangedUsers> changedUsers(Since since) {
        long settled =
                Math.max(since.epochMillis(), Instant.now().minus(OVERLAP).toEpochMilli());
        return Unis.both(
                        keycloak.adminChanges(since.epochMillis(), EVENTS_PER_PAGE),
                        keycloak.registrations(since.epochMillis(), EVENTS_PER_PAGE),
                        (changes, registrations) -> List.of(changes, registrations))
                .chain(logs -> changedUsers(logs, since, settled));
    }

    private Uni<ChangedUsers> changedUsers(List<List<KeycloakGroups.UserEvent>> logs, Since since, long settled) {
        Set<String> subjects = logs.stream()
                .flatMap(List::stream)
                .flatMap(event -> event.subject().stream())
                .collect(toSet());
        // A full page within one millisecond must not be read for ever.
        Optional<Long> cutOff = logs.stream()
                .filter(log -> log.size() == EVENTS_PER_PAGE)
                .map(log -> Math.max(
                        since.epochMillis() + 1, log.get(EVENTS_PER_PAGE - 1).epochMillis()))
                .min(Long::compare);
        return mirror.refreshAll(subjects)
                .chain(() -> idsOf(subjects))
                .map(ids -> new ChangedUsers(ids, new Since(cutOff.orElse(settled)), cutOff.isPresent()));
    }

    private Uni<Set<Long>> idsOf(Collection<String> subjects) {
        return accounts.withSubjects(subjects)
                .map(found -> found.stream()
                        .filter(account -> account.standing() != KeycloakStatus.DELETED)
                        .map(Account::id)
                        .collect(toSet()));
    }
}
