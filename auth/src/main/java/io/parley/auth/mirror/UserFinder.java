package io.parley.auth.mirror;

import static java.util.stream.Collectors.toSet;

import io.parley.access.Caller;
import io.parley.api.internal.AuthApi;
import io.parley.api.request.UserRef;
import io.parley.auth.account.AccountStore;
import io.parley.auth.keycloak.KeycloakUser;
import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds users as requests name them, even one who has never signed in and whom only Keycloak knows. */
@Singleton
public final class UserFinder {
    /** The most names that one request may send to Keycloak. */
    static final int MAX_UNKNOWN_NAMES = 2_000;

    private final AccountStore accounts;
    private final AccountMirror mirror;

    UserFinder(AccountStore accounts, AccountMirror mirror) {
        this.accounts = accounts;
        this.mirror = mirror;
    }

    /** The id of the user in a path: {@code me}, an id or {@code @name}. */
    public Uni<Long> idOf(String pathSegment, Caller caller) {
        if (pathSegment.equals("me")) {
            return Unis.just(caller.requireUser().id());
        }
        return find(UserRef.parse(pathSegment).stream().toList())
                .map(found -> found.stream()
                        .findFirst()
                        .orElseThrow(() -> ApiException.notFound("user"))
                        .id());
    }

    /** Leaves out unknown and deleted users. */
    public Uni<List<AuthApi.Handle>> find(Collection<UserRef> users) {
        Set<Long> ids = new HashSet<>();
        Set<String> names = new HashSet<>();
        for (UserRef user : users) {
            if (user instanceof UserRef.ById byId) {
                ids.add(byId.id());
            } else if (user instanceof UserRef.ByName byName) {
                names.add(byName.username());
            }
        }
        return accounts.handles(ids, names).chain(known -> {
            Set<String> unknown = new HashSet<>(names);
            known.forEach(handle -> unknown.remove(handle.username()));
            return unknown.isEmpty() ? Unis.just(known) : meet(unknown).chain(() -> accounts.handles(ids, names));
        });
    }

    private Uni<?> meet(Set<String> unknown) {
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
                .map(name -> Problem.INVALID_INPUT.because("There is no user @" + name + "."))
                .orElseGet(
                        () -> Problem.UNAVAILABLE.because("Parley is still importing these users. Try again shortly."));
    }
}
