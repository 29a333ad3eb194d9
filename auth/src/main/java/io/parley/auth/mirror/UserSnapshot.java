package io.parley.auth.mirror;

import static java.util.stream.Collectors.toSet;

import io.parley.auth.keycloak.KeycloakUser;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What Keycloak said of some users.
 *
 * @param askedAt a time before it was asked
 * @param deleted subjects
 */
record UserSnapshot(Instant askedAt, List<KeycloakUser> users, List<String> deleted) {
    UserSnapshot and(UserSnapshot later) {
        return new UserSnapshot(
                askedAt,
                Stream.concat(users.stream(), later.users.stream()).toList(),
                Stream.concat(deleted.stream(), later.deleted.stream()).toList());
    }

    UserSnapshot only(Predicate<KeycloakUser> wanted) {
        return new UserSnapshot(askedAt, users.stream().filter(wanted).toList(), deleted);
    }

    Set<String> subjects() {
        return Stream.concat(users.stream().map(KeycloakUser::subject), deleted.stream())
                .collect(toSet());
    }
}
