package io.parley.auth.token;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Comparators;
import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.auth.account.Account;
import io.parley.auth.app.App;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.NamedQuery;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An API token, or a Keycloak JWT that has been used. */
@Entity
// Named queries are parsed at startup, so the first request does not wait for Hibernate to load its parser.
@NamedQuery(name = "Token.withHash", query = Token.WITH_HOLDERS + " where t.hash = ?1")
@NamedQuery(name = "Token.withId", query = Token.WITH_HOLDERS + " where t.id = ?1")
class Token {
    static final String WITH_HOLDERS = "from Token t join fetch t.app left join fetch t.user";

    @Id
    String id;

    String hash;

    @ManyToOne(optional = false)
    @JoinColumn(name = "client_id")
    App app;

    @ManyToOne
    @JoinColumn(name = "user_id")
    @Nullable
    Account user;

    String scopes;
    boolean byConsent;
    Instant issuedAt;

    @Nullable
    Instant expiresAt;

    @Nullable
    Instant revokedAt;

    @Nullable
    String parentId;

    @Nullable
    String description;

    protected Token() {}

    Token(String hash, Approval approval, @Nullable Instant expiresAt) {
        this.id = UUID.randomUUID().toString();
        this.hash = hash;
        this.app = approval.app();
        this.user = approval.user().orElse(null);
        this.scopes = Scope.join(" ", approval.scopes());
        this.byConsent = approval.byConsent();
        this.issuedAt = approval.at();
        this.expiresAt = expiresAt;
    }

    /** A session made with a session belongs to the same parent, and lasts no longer. */
    Token session(String sessionHash, Instant latestEnd) {
        caller();
        Approval same = new Approval(app, Optional.ofNullable(user), Scope.parse(scopes), byConsent, issuedAt);
        Token session =
                new Token(sessionHash, same, expiresAt == null ? latestEnd : Comparators.min(expiresAt, latestEnd));
        session.parentId = requireNonNullElse(parentId, id);
        session.id = session.parentId + AuthApi.InternalToken.SESSION_MARK + session.id;
        return session;
    }

    Caller.Identified caller() {
        TokenState.Holder holder = user == null ? null : new TokenState.Holder(user.id(), user.standing());
        return new TokenState(id, app.source(), app.standing(), holder, scopes, expiresAt, revokedAt != null).caller();
    }

    static ApiException revoked() {
        return ErrorCode.NOT_AUTHORIZED.exception("The access token has been revoked.");
    }
}
