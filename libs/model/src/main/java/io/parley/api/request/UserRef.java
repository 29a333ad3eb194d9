package io.parley.api.request;

import com.fasterxml.jackson.annotation.JsonValue;
import io.parley.access.Caller;
import io.parley.errors.ApiException;
import io.parley.text.Usernames;
import java.util.Optional;

/** A user as a request names them: by id, or as {@code @name}. */
public sealed interface UserRef {
    record ById(long id) implements UserRef {
        @Override
        @JsonValue
        public String toString() {
            return Long.toString(id);
        }
    }

    /** A username or a login, in lower case. */
    record ByName(String username) implements UserRef {
        @Override
        @JsonValue
        public String toString() {
            return "@" + username;
        }
    }

    /** Whether it is a name that no username could be. */
    default boolean isOnlyALogin() {
        return this instanceof ByName named && !Usernames.isValid(named.username());
    }

    static Optional<UserRef> parse(String text) {
        return text.startsWith("@") ? parseName(text) : Ids.parse(text).map(ById::new);
    }

    /** The user in a path. Without a token only a username will do, so that nobody can try out email addresses. */
    static UserRef inPath(String segment, Caller caller) {
        return parse(segment)
                .filter(user -> caller instanceof Caller.Identified || !user.isOnlyALogin())
                .orElseThrow(() -> ApiException.notFound("user"));
    }

    /** Where only a name may stand, its {@code @} may be left out. */
    static Optional<UserRef> parseName(String text) {
        return Optional.of(Usernames.fold(withoutAt(text)))
                .filter(Usernames::isPossibleLogin)
                .map(ByName::new);
    }

    static String withoutAt(String name) {
        return name.startsWith("@") ? name.substring(1) : name;
    }
}
