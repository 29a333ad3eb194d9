package io.parley.auth.personal;

import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.persistence.Sql;
import io.parley.persistence.personal.ExportPart;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** This service's parts of an export. */
final class AccountExport {
    /** Who mutes or blocks this user is those others' data. */
    record Relation(long userId, boolean muted, boolean blocked) {}

    record Grant(Source app, Set<Scope> scopes, Instant grantedAt) {}

    record Token(
            String id,
            Source app,
            Set<Scope> scopes,
            Instant issuedAt,
            @Nullable Instant expiresAt,
            @Nullable Instant revokedAt) {}

    static final ExportPart<Relation> RELATIONS = new ExportPart<>(
            "select target_id as pagination_id, muted, blocked from relation where user_id = $1",
            row -> new Relation(row.getLong("pagination_id"), row.getBoolean("muted"), row.getBoolean("blocked")));

    static final ExportPart<Grant> GRANTS = new ExportPart<>(
            "select *, id as pagination_id from app_grant join app using (client_id) where user_id = $1",
            row -> new Grant(app(row), Scope.parse(row.getString("scopes")), Sql.timeIn(row, "granted_at")));

    static final ExportPart<Token> TOKENS = new ExportPart<>(
            "select *, " + ExportPart.placeByHashOf("id") + " from token join app using (client_id) where user_id = $1",
            row -> new Token(
                    row.getString("id"),
                    app(row),
                    Scope.parse(row.getString("scopes")),
                    Sql.timeIn(row, "issued_at"),
                    optionalTime(row, "expires_at"),
                    optionalTime(row, "revoked_at")));

    private AccountExport() {}

    private static Source app(Row row) {
        return new Source(row.getString("client_id"), row.getString("name"), row.getString("link"));
    }

    private static @Nullable Instant optionalTime(Row row, String column) {
        return row.getValue(column) == null ? null : Sql.timeIn(row, column);
    }
}
