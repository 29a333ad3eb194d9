package io.parley.streaming.filter;

import io.parley.access.Caller;
import io.parley.api.user.Relations;
import io.parley.database.Turn;

/** The app that a filter was made through, and its user, who is {@link Relations#NO_USER} for an app token. */
public record FilterOwner(String clientId, long userId) {
    static FilterOwner of(Caller caller) {
        return new FilterOwner(
                caller.requireToken().source().clientId(), caller.userId().orElse(Relations.NO_USER.userId()));
    }

    /** An app's filters and streams share a turn, so that no stream takes up a filter that is being deleted. */
    public static Turn turnOfApp(String clientId) {
        return new Turn(Integer.toUnsignedLong(clientId.hashCode()));
    }

    boolean isUser() {
        return userId != Relations.NO_USER.userId();
    }
}
