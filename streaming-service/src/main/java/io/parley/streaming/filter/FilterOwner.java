package io.parley.streaming.filter;

import io.parley.access.Caller;
import io.parley.api.user.Relations;
import io.parley.persistence.Transaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.CallContext;
import io.smallrye.mutiny.Uni;
import java.util.function.Supplier;

/** The app that a filter was made through, and its user, who is {@link Relations#NO_USER} for an app token. */
public record FilterOwner(String clientId, long userId) {
    static FilterOwner of(CallContext call) {
        Caller caller = call.caller();
        return new FilterOwner(
                caller.requireToken().source().clientId(), caller.userId().orElse(Relations.NO_USER.userId()));
    }

    /** An app's filters and streams share a lock, so that no stream takes up a filter that is being deleted. */
    public static <T> Uni<T> underAppLock(String clientId, Supplier<Uni<T>> work) {
        return Transaction.run(new WriteLock(Integer.toUnsignedLong(clientId.hashCode())), transaction -> work.get());
    }

    boolean isUser() {
        return userId != Relations.NO_USER.userId();
    }
}
