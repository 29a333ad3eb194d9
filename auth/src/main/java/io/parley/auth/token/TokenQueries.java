package io.parley.auth.token;

import io.parley.access.Source;
import io.parley.auth.KeycloakStatus;
import io.parley.persistence.QueryBatcher;
import io.parley.persistence.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the token behind each internal token, for thousands of clients that come at once. Not for use in a transaction. */
@Singleton
final class TokenQueries {
    private static final String SELECT = """
            select token.id, client_id, app.name, app.link, app.standing as app_standing,
                user_id, account.standing as user_standing, scopes, expires_at, revoked_at is not null as revoked
            from token join app using (client_id) left join account on account.id = user_id
            """;
    private static final String WITH_HASH = SELECT + "where hash = $1";
    private static final String WITH_ID = SELECT + "where token.id = $1";
    private static final String WITH_IDS = SELECT + "where token.id = any($1)";

    private final QueryBatcher queries;

    TokenQueries(QueryBatcher queries) {
        this.queries = queries;
    }

    Uni<Optional<TokenState>> withHash(String hash) {
        return queries.list(WITH_HASH, TokenQueries::read, hash)
                .map(found -> found.stream().findFirst());
    }

    Uni<Optional<TokenState>> withId(String id) {
        return queries.list(WITH_ID, TokenQueries::read, id)
                .map(found -> found.stream().findFirst());
    }

    Uni<List<TokenState>> withIds(Set<String> ids) {
        return queries.list(WITH_IDS, TokenQueries::read, (Object) ids.toArray(String[]::new));
    }

    private static TokenState read(Row row) {
        Long userId = row.getLong("user_id");
        return new TokenState(
                row.getString("id"),
                new Source(row.getString("client_id"), row.getString("name"), row.getString("link")),
                KeycloakStatus.valueOf(row.getString("app_standing")),
                userId == null
                        ? null
                        : new TokenState.Holder(userId, KeycloakStatus.valueOf(row.getString("user_standing"))),
                row.getString("scopes"),
                row.getValue("expires_at") == null ? null : Sql.timeIn(row, "expires_at"),
                row.getBoolean("revoked"));
    }
}
