package io.parley.events;

import io.parley.access.Scope;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keyed by user, or by app where there is no user. */
public sealed interface TokenEvent extends Event {
    /** Ends every token that matches all the fields present: one token, a user's grant to an app, a user, or an app. */
    record Revoked(
            @Nullable String tokenId,
            @Nullable Long userId,
            @Nullable String clientId) implements TokenEvent {
        public boolean covers(@Nullable String token, @Nullable Long user, @Nullable String client) {
            return (tokenId == null || tokenId.equals(token))
                    && (userId == null || userId.equals(user))
                    && (clientId == null || clientId.equals(client));
        }

        @Override
        public String key() {
            return userId == null ? "app:" + clientId : userId.toString();
        }
    }

    /** The scopes that a user grants an app from now on; none once the grant is withdrawn. */
    record GrantChanged(long userId, String clientId, Set<Scope> scopes) implements TokenEvent {
        @Override
        public String key() {
            return Long.toString(userId);
        }
    }
}
