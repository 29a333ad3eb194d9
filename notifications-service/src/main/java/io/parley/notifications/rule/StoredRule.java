package io.parley.notifications.rule;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.notifications.language.ConditionParser;
import io.parley.notifications.language.Effect;
import io.parley.notifications.language.EffectParser;
import io.parley.notifications.language.ResolvedNames;
import io.parley.persistence.Sql;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A row of {@code rule}. Listing it compiles no pattern. */
public record StoredRule(
        long id,
        Caller.User owner,
        ZoneId zone,
        String name,
        String test,
        @Nullable String action,
        @Nullable String secret,
        boolean enabled,
        @Nullable String disabledReason,
        Instant createdAt,
        Instant startsAt) {

    public static StoredRule read(Row row) {
        Caller.User owner = new Caller.User(
                "",
                new Source(row.getString("client_id"), "", ""),
                row.getLong("user_id"),
                Scope.parse(row.getString("scopes")));
        return new StoredRule(
                row.getLong("id"),
                owner,
                ZoneId.of(row.getString("zone")),
                row.getString("name"),
                row.getString("test"),
                row.getString("action"),
                row.getString("secret"),
                row.getBoolean("enabled"),
                row.getString("disabled_reason"),
                Sql.timeIn(row, "created_at"),
                Sql.timeIn(row, "starts_at"));
    }

    boolean isMadeThrough(Caller.User token) {
        return owner.source().clientId().equals(token.source().clientId());
    }

    public Effect effect() {
        return action == null ? Effect.Simple.COLLECT : EffectParser.parse(action);
    }

    public Rule compile() {
        return new Rule(id, owner, zone, startsAt, ConditionParser.parse("test", test, ResolvedNames.NONE), effect());
    }

    @Override
    public String toString() {
        return "StoredRule[" + id + "]";
    }
}
