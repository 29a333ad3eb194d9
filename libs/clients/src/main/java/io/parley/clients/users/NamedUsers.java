package io.parley.clients.users;

import static java.util.stream.Collectors.toSet;

import io.parley.api.request.UserRef;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.text.Usernames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;

/** The users that a request names, looked up. */
public final class NamedUsers {
    private final Map<UserRef, AuthApi.Handle> found = new HashMap<>();

    public NamedUsers(List<AuthApi.Handle> handles) {
        for (AuthApi.Handle handle : handles) {
            found.put(new UserRef.ById(handle.id()), handle);
            handle.names().forEach(name -> found.put(new UserRef.ByName(Usernames.fold(name)), handle));
        }
    }

    Map<UserRef, AuthApi.Handle> byRef() {
        return found;
    }

    public Set<Long> ids() {
        return found.values().stream().map(AuthApi.Handle::id).collect(toSet());
    }

    /** As if the others did not exist. */
    public NamedUsers only(LongPredicate kept) {
        return new NamedUsers(found.values().stream()
                .distinct()
                .filter(user -> kept.test(user.id()))
                .toList());
    }

    public Optional<Long> idOf(UserRef user) {
        return Optional.ofNullable(found.get(user)).map(AuthApi.Handle::id);
    }

    public AuthApi.Handle require(String field, UserRef user) {
        AuthApi.Handle handle = found.get(user);
        if (handle == null) {
            throw ApiException.invalid(field, "names a user who does not exist: " + user);
        }
        return handle;
    }
}
