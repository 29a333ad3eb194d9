package io.parley.auth.token;

import io.parley.access.Scope;
import io.parley.clients.api.AuthApi;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** All that a user's working tokens for one app allow. Only {@link Grants#settle} writes it. */
@Entity
@Table(name = "app_grant")
class Grant {
    @Id
    long id;

    long userId;
    String clientId;
    String scopes;

    Instant grantedAt;

    @Nullable
    Instant messagesSince;

    protected Grant() {}

    AuthApi.AppGrant describe() {
        return new AuthApi.AppGrant(userId, Scope.parse(scopes), grantedAt, messagesSince);
    }
}
