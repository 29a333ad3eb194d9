package io.parley.clients.users;

import io.parley.api.request.UserRef;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.text.Usernames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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

    Optional<Long> idOf(UserRef user) {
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
