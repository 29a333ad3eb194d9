package io.parley.notifications.rule;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.notifications.delivery.DeliveryStore;
import io.parley.notifications.language.Condition;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

@Singleton
public final class RuleStore {
    /** Every change to the set of enabled rules runs this in its transaction. */
    public static final String NOTE_CHANGE = "update rule_version set version = version + 1";

    private static final String OWNED = "user_id = $1 and (action is null) = $2";

    /** Of all a user's tracks, and of all their actions. One replica applies everybody's, so each has only a share. */
    private static final int MAX_INSTRUCTIONS = 3_000;

    public enum Kind {
        TRACK,
        ACTION;

        String noun() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Draft(
            String zone,
            String name,
            Condition test,
            @Nullable String action,
            @Nullable String secret) {}

    private final Pool pool;
    private final Limits limits;

    RuleStore(Pool pool, Limits limits) {
        this.pool = pool;
        this.limits = limits;
    }

    public Uni<List<StoredRule>> list(Caller.User user, Kind kind) {
        return Sql.list(
                pool,
                "select * from rule where " + OWNED + " order by id desc",
                StoredRule::read,
                user.id(),
                kind == Kind.TRACK);
    }

    public Uni<StoredRule> get(Caller.User user, Kind kind, long id) {
        return one(pool, "select * from rule where " + OWNED + " and id = $3", user, kind, id);
    }

    public Uni<List<StoredRule>> enabledOf(long userId) {
        return Sql.list(pool, "select * from rule where user_id = $1 and enabled", StoredRule::read, userId);
    }

    /** When each enabled rule starts, by its id. */
    public Uni<Map<Long, Instant>> enabledSince() {
        return Sql.map(
                pool,
                "select id, starts_at from rule where enabled",
                row -> row.getLong(0),
                row -> Sql.timeIn(row, "starts_at"));
    }

    public Uni<List<StoredRule>> withIds(Collection<Long> ids) {
        return Sql.list(pool, "select * from rule where id = any($1)", StoredRule::read, Sql.ids(ids));
    }

    Uni<StoredRule> add(Caller.User user, Kind kind, Draft draft) {
        String insert = """
                insert into rule (user_id, client_id, scopes, zone, name, test, instructions, action, secret)
                values ($1, $2, $3, $4, $5, $6, $7, $8, $9) returning *""";
        return change(
                user,
                sql -> requireRoom(sql, user, kind, draft.test())
                        .chain(() -> Sql.list(
                                sql,
                                insert,
                                StoredRule::read,
                                user.id(),
                                user.source().clientId(),
                                Scope.join(" ", user.scopes()),
                                draft.zone(),
                                draft.name(),
                                draft.test().spelled(),
                                draft.test().instructions(),
                                draft.action(),
                                draft.secret()))
                        .map(made -> made.get(0)));
    }

    private Uni<?> requireRoom(SqlClient sql, Caller.User user, Kind kind, Condition test) {
        return Sql.list(
                        sql,
                        "select instructions from rule where " + OWNED,
                        row -> row.getInteger(0),
                        user.id(),
                        kind == Kind.TRACK)
                .invoke(held -> {
                    if (held.size() >= limits.rulesPerUser()) {
                        throw ErrorCode.LIMIT_EXCEEDED.exception(
                                "You may have at most " + limits.rulesPerUser() + " " + kind.noun() + "s.");
                    }
                    if (held.stream().mapToInt(Integer::intValue).sum() + test.instructions() > MAX_INSTRUCTIONS) {
                        throw ErrorCode.LIMIT_EXCEEDED.exception("The patterns of your " + kind.noun()
                                + "s may compile to at most " + MAX_INSTRUCTIONS + " instructions in all.");
                    }
                });
    }

    Uni<StoredRule> setEnabled(Caller.User user, long id, boolean enabled) {
        String update = """
                update rule set enabled = %s, disabled_reason = null, starts_at = case when enabled then starts_at else clock_timestamp() end
                where %s and id = $3 returning *""".formatted(enabled, OWNED);
        return change(
                user,
                sql -> one(sql, update, user, Kind.ACTION, id)
                        .call(() -> enabled ? DeliveryStore.startOver(sql, id) : Unis.done()));
    }

    Uni<StoredRule> delete(Caller.User user, Kind kind, long id) {
        return change(
                user, sql -> one(sql, "delete from rule where " + OWNED + " and id = $3 returning *", user, kind, id));
    }

    public static Uni<Void> switchOff(SqlClient sql, Collection<Long> ids, String reason) {
        return ids.isEmpty()
                ? Unis.done()
                : Sql.update(
                                sql,
                                "update rule set enabled = false, disabled_reason = $2 where id = any($1)",
                                Sql.ids(ids),
                                reason)
                        .chain(() -> Sql.update(sql, NOTE_CHANGE));
    }

    /** The actions that an app had made for a user by the time that it lost its grant. */
    public static Uni<Void> switchOffWithGrant(SqlClient sql, long userId, String clientId, Instant lostAt) {
        String select =
                "select id from rule where user_id = $1 and client_id = $2 and starts_at < $3 and enabled and action is not null";
        return Sql.list(sql, select, row -> row.getLong(0), userId, clientId, lostAt.atOffset(ZoneOffset.UTC))
                .chain(ids -> switchOff(sql, ids, AuthApi.Delegation.WITHDRAWN));
    }

    private Uni<StoredRule> change(Caller.User user, Function<SqlClient, Uni<StoredRule>> work) {
        return SqlTransaction.run(
                pool,
                WriteLock.ofUser(user.id()),
                transaction -> work.apply(transaction.sql()).call(() -> Sql.update(transaction.sql(), NOTE_CHANGE)));
    }

    private static Uni<StoredRule> one(SqlClient sql, String statement, Caller.User user, Kind kind, long id) {
        return Sql.list(sql, statement, StoredRule::read, user.id(), kind == Kind.TRACK, id)
                .map(found -> ApiException.firstOrNotFound(kind.noun(), found));
    }
}
