package io.parley.api.request;

import com.fasterxml.jackson.annotation.JsonValue;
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

    /** The name is in lower case. */
    record ByName(String username) implements UserRef {
        @Override
        @JsonValue
        public String toString() {
            return "@" + username;
        }
    }

    static Optional<UserRef> parse(String text) {
        return text.startsWith("@") ? parseName(text) : Ids.parse(text).map(ById::new);
    }

    /** Where only a name may stand, its {@code @} may be left out. */
    static Optional<UserRef> parseName(String text) {
        return Optional.of(withoutAt(text)).filter(Usernames::isValid).map(name -> new ByName(Usernames.fold(name)));
    }

    static String withoutAt(String name) {
        return name.startsWith("@") ? name.substring(1) : name;
    }
}
