package io.parley.channels.group;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.request.UserRef;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Users to add to a group and to remove from it, as a client sends them. */
record GroupChanges(@Nullable List<Named> add, @Nullable List<Named> remove) {
    /** A user, written alone or, as for a channel, under {@code user}. */
    record Named(@JsonValue UserRef user) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Named read(JsonNode sent) {
            JsonNode user = sent.isObject() ? sent.path("user") : sent;
            return new Named(UserRef.parse(user.asText()).orElseThrow());
        }
    }

    static GroupChanges adding(UserRef user) {
        return new GroupChanges(List.of(new Named(user)), null);
    }

    static GroupChanges removing(UserRef user) {
        return new GroupChanges(null, List.of(new Named(user)));
    }

    List<UserRef> added() {
        return usersIn(add);
    }

    List<UserRef> removed() {
        return usersIn(remove);
    }

    private static List<UserRef> usersIn(@Nullable List<Named> list) {
        return Stream.ofNullable(list).flatMap(List::stream).map(Named::user).toList();
    }
}
