package io.parley.auth.mirror;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import io.parley.access.Caller;
import io.parley.api.request.UserRef;
import io.parley.auth.account.AccountQueries;
import io.parley.auth.keycloak.KeycloakUser;
import io.parley.auth.workspace.VisibleUsers;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds users as requests name them, even one who has never signed in and whom only Keycloak knows. */
@Singleton
public final class UserFinder {
    /** The most names that one request may send to Keycloak. */
    static final int MAX_UNKNOWN_NAMES = 2_000;

    private final AccountQueries accounts;
    private final AccountMirror mirror;
    private final VisibleUsers visible;

    UserFinder(AccountQueries accounts, AccountMirror mirror, VisibleUsers visible) {
        this.visible = visible;
        this.accounts = accounts;
        this.mirror = mirror;
    }

    /** The id of the user in a path: {@code me}, an id or {@code @name}. */
    public Uni<Long> idOf(String pathSegment, Caller caller) {
        return idInAnyWorkspace(pathSegment, caller)
                .chain(id -> visible.among(caller, List.of(id)))
                .map(found -> ApiException.firstOrNotFound("user", List.copyOf(found)));
    }

    /** As {@link #find}, among those who exist for the caller. */
    public Uni<Set<Long>> idsOf(Collection<UserRef> users, Caller caller) {
        return find(users)
                .chain(found -> visible.among(
                        caller, found.stream().map(AuthApi.Handle::id).toList()));
    }

    /** For an administrator. */
    public Uni<Long> idInAnyWorkspace(String pathSegment, Caller caller) {
        if (pathSegment.equals("me")) {
            return Unis.just(caller.requireUser().id());
        }
        return find(List.of(UserRef.inPath(pathSegment, caller)))
                .map(found -> ApiException.firstOrNotFound("user", found).id());
    }

    /** Leaves out unknown and deleted users. */
    public Uni<List<AuthApi.Handle>> find(Collection<UserRef> users) {
        return findKnown(users).chain(known -> {
            Set<String> unknown = namesAmong(users);
            known.stream().flatMap(AuthApi.Handle::names).forEach(unknown::remove);
            return unknown.isEmpty() ? Unis.just(known) : importNames(unknown).chain(() -> findKnown(users));
        });
    }

    /** Without asking Keycloak. */
    public Uni<List<AuthApi.Handle>> findKnown(Collection<UserRef> users) {
        List<Long> ids = users.stream()
                .flatMap(user -> user instanceof UserRef.ById byId ? Stream.of(byId.id()) : Stream.empty())
                .toList();
        return accounts.handles(ids, namesAmong(users));
    }

    private static Set<String> namesAmong(Collection<UserRef> users) {
        return users.stream()
                .flatMap(user -> user instanceof UserRef.ByName byName ? Stream.of(byName.username()) : Stream.empty())
                .collect(toCollection(HashSet::new));
    }

    private Uni<?> importNames(Set<String> unknown) {
        Set<String> asked = unknown.stream().limit(MAX_UNKNOWN_NAMES).collect(toSet());
        return mirror.importNamed(asked).invoke(found -> {
            if (asked.size() < unknown.size()) {
                throw tooMany(asked, found);
            }
        });
    }

    /** Each attempt imports more, so it is worth another only if all the names so far were good. */
    private static ApiException tooMany(Set<String> asked, List<KeycloakUser> found) {
        Set<String> logins = found.stream().map(KeycloakUser::login).collect(toSet());
        return asked.stream()
                .filter(name -> !logins.contains(name))
                .findAny()
                .map(name -> ErrorCode.INVALID_INPUT.exception("There is no user @" + name + "."))
                .orElseGet(() ->
                        ErrorCode.UNAVAILABLE.exception("Parley is still importing these users. Try again shortly."));
    }
}
