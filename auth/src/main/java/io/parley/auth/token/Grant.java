package io.parley.auth.token;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** All that a user's working tokens for one app allow. Only {@link Grants#settle} writes it. */
@Entity
@Table(name = "app_grant")
class Grant {
    @Id
    long id;

    long userId;
    String clientId;
    String scopes;

    protected Grant() {}
}
