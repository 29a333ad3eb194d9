package io.parley.streaming.filter;

import io.parley.access.Caller;
import io.parley.api.user.Relations;
import io.parley.persistence.WriteLock;

/** The app that a filter was made through, and its user, who is {@link Relations#NO_USER} for an app token. */
public record FilterOwner(String clientId, long userId) {
    static FilterOwner of(Caller caller) {
        return new FilterOwner(
                caller.requireToken().source().clientId(), caller.userId().orElse(Relations.NO_USER.userId()));
    }

    /** An app's filters and streams share a lock, so that no stream takes up a filter that is being deleted. */
    public static WriteLock lockOfApp(String clientId) {
        return new WriteLock(Integer.toUnsignedLong(clientId.hashCode()));
    }

    boolean isUser() {
        return userId != Relations.NO_USER.userId();
    }
}
