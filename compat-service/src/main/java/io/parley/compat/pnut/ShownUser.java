package io.parley.compat.pnut;

import com.fasterxml.jackson.annotation.JsonValue;

/** A user whole or, with {@code include_user=0}, only their id. */
sealed interface ShownUser permits PnutUser, ShownUser.Id {
    record Id(@JsonValue String id) implements ShownUser {}
}
