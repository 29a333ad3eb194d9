package io.parley.access;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.util.Optional;
import java.util.Set;

/** Who is making a request. */
public sealed interface Caller {

    record Anonymous() implements Caller {}

    /** A caller with a token. The token's id is no secret, and is what a revocation names. */
    sealed interface Identified extends Caller {
        String tokenId();

        Source source();
    }

    record App(String tokenId, Source source) implements Identified {}

    record User(String tokenId, Source source, long id, Set<Scope> scopes) implements Identified {
        public User {
            scopes = Set.copyOf(scopes);
        }

        public boolean has(Scope scope) {
            return scope.isGrantedBy(scopes);
        }
    }

    default Optional<Long> userId() {
        return this instanceof User user ? Optional.of(user.id()) : Optional.empty();
    }

    default Identified requireToken() {
        if (this instanceof Identified identified) {
            return identified;
        }
        throw tokenRequired();
    }

    default App requireApp() {
        if (requireToken() instanceof App app) {
            return app;
        }
        throw ErrorCode.WRONG_TOKEN_KIND.exception("This call needs an app token, not a user token.");
    }

    default User requireUser() {
        if (requireToken() instanceof User user) {
            return user;
        }
        throw ErrorCode.WRONG_TOKEN_KIND.exception("This call needs a user token, not an app token.");
    }

    default User requireUser(Scope scope) {
        User user = requireUser();
        if (!user.has(scope)) {
            throw missing(scope);
        }
        return user;
    }

    static ApiException tokenRequired() {
        return ErrorCode.TOKEN_REQUIRED.exception("This call needs an access token.");
    }

    static ApiException missing(Scope scope) {
        String alternative = scope == Scope.PUBLIC_MESSAGES ? " or 'messages'" : "";
        return ErrorCode.MISSING_SCOPE.exception("This call needs the scope '" + scope.key() + "'" + alternative + ".");
    }
}
