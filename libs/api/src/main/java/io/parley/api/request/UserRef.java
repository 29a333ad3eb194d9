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
        if (!text.startsWith("@")) {
            return Ids.parse(text).map(ById::new);
        }
        return Optional.of(text.substring(1)).filter(Usernames::isValid).map(name -> new ByName(Usernames.fold(name)));
    }
}
