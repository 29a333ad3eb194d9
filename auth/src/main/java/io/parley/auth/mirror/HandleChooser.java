package io.parley.auth.mirror;

import static java.util.stream.Collectors.toSet;

import io.parley.auth.account.AccountStore;
import io.parley.auth.keycloak.KeycloakUser;
import io.parley.auth.keycloak.KeycloakUsers;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds each user a handle that is nobody else's, neither here nor as a login in Keycloak. */
@Singleton
final class HandleChooser {
    private final AccountStore accounts;
    private final KeycloakUsers keycloak;

    HandleChooser(AccountStore accounts, KeycloakUsers keycloak) {
        this.accounts = accounts;
        this.keycloak = keycloak;
    }

    /**
     * Gives handles by subject.
     *
     * @param leaving the subjects of accounts that are about to lose their handles
     */
    Uni<Map<String, String>> choose(List<KeycloakUser> users, Set<String> leaving) {
        return choose(users, leaving, 0, new HashMap<>());
    }

    private Uni<Map<String, String>> choose(
            List<KeycloakUser> waiting, Set<String> leaving, int attempt, Map<String, String> chosen) {
        if (waiting.isEmpty()) {
            return Unis.just(chosen);
        }
        return takenAmong(waiting, leaving, attempt).chain(taken -> {
            taken.addAll(chosen.values());
            List<KeycloakUser> unlucky = new ArrayList<>();
            for (KeycloakUser user : waiting) {
                String candidate = Handles.candidate(user, attempt);
                if (taken.add(candidate)) {
                    chosen.put(user.subject(), candidate);
                } else {
                    unlucky.add(user);
                }
            }
            return choose(unlucky, leaving, attempt + 1, chosen);
        });
    }

    private Uni<Set<String>> takenAmong(List<KeycloakUser> users, Set<String> leaving, int attempt) {
        Set<String> candidates =
                users.stream().map(user -> Handles.candidate(user, attempt)).collect(toSet());
        Set<String> derived = users.stream()
                .filter(user -> !Handles.candidate(user, attempt).equals(user.login()))
                .map(user -> Handles.candidate(user, attempt))
                .collect(toSet());
        return Unis.both(accounts.named(List.of(), candidates), keycloak.named(derived), (holders, namesakes) -> {
            Set<String> taken = new HashSet<>();
            holders.stream()
                    .filter(holder -> !leaving.contains(holder.subject()))
                    .forEach(holder -> taken.add(holder.handle()));
            namesakes.forEach(namesake -> taken.add(namesake.login()));
            return taken;
        });
    }
}
