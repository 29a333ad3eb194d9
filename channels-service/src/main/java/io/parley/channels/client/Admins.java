package io.parley.channels.client;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.clients.users.UserLookups;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/** An administrator is a user with the scope {@code messages}, or an app, that has the role {@code integration-admin}. */
@Singleton
public class Admins {
    private final UserLookups lookups;

    Admins(UserLookups lookups) {
        this.lookups = lookups;
    }

    /** An app, or a user with the scope {@code messages}. */
    public static Caller.Identified requireScoped(Caller caller) {
        return caller instanceof Caller.User ? caller.requireUser(Scope.MESSAGES) : caller.requireToken();
    }

    public Uni<Boolean> includes(CallContext call) {
        requireScoped(call.caller());
        return lookups.isAdmin(call);
    }

    public Uni<Void> require(CallContext call) {
        return require(call, () -> ErrorCode.FORBIDDEN.exception("This call needs the role integration-admin."));
    }

    public Uni<Void> require(CallContext call, Supplier<ApiException> rejection) {
        return includes(call)
                .chain(isAdmin -> isAdmin ? Unis.done() : Uni.createFrom().failure(rejection.get()));
    }
}
