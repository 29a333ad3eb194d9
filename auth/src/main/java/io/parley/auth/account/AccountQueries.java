package io.parley.auth.account;

import static java.util.stream.Collectors.toMap;

import io.parley.api.user.Profile;
import io.parley.clients.api.AuthApi;
import io.parley.persistence.AnnotationsColumn;
import io.parley.persistence.Queries;
import io.parley.persistence.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The reads of accounts that other services make all the time, without Hibernate. Not for use in a transaction. */
@Singleton
public final class AccountQueries {
    /** Only if it is nobody's handle. When Keycloak has just passed a login on, two accounts have it for a moment. */
    private static final String IS_NAMED_BY_LOGIN = """
            (login = any($2) and not exists (select from account other where other.handle = account.login
              or other.login = account.login and (other.checked_at, other.id) > (account.checked_at, account.id)))""";

    private static final String NAMED = ", case when " + IS_NAMED_BY_LOGIN + " then login end as login from account"
            + " where (id = any($1) or handle = any($2) or " + IS_NAMED_BY_LOGIN + ") and standing <> 'DELETED'";
    private static final String PROFILES =
            "select id, handle, name, description, locale, timezone, annotations, auto_subscribe, showcase, created_at"
                    + NAMED;
    private static final String HANDLES = "select id, handle" + NAMED;

    private final Pool pool;
    private final Profiles profiles;

    AccountQueries(Pool pool, Profiles profiles) {
        this.pool = pool;
        this.profiles = profiles;
    }

    /** Leaves out deleted accounts. Takes handles and logins in lower case. */
    public Uni<AuthApi.Profiles> profiles(Collection<Long> ids, Collection<String> names) {
        return Sql.list(pool, PROFILES, row -> row, Sql.ids(ids), Queries.texts(names))
                .map(rows -> new AuthApi.Profiles(
                        rows.stream().map(row -> profiles.of(accountIn(row))).toList(), idsByLoginIn(rows)));
    }

    public Uni<Map<Long, Profile>> profilesById(Collection<Long> ids) {
        return profiles(ids, List.of())
                .map(found -> found.profiles().stream().collect(toMap(Profile::id, profile -> profile)));
    }

    /** As {@link #profiles}, but light enough for all the readers of a broadcast. */
    public Uni<List<AuthApi.Handle>> handles(Collection<Long> ids, Collection<String> handles) {
        return Sql.list(
                pool,
                HANDLES,
                row -> new AuthApi.Handle(row.getLong("id"), row.getString("handle"), row.getString("login")),
                Sql.ids(ids),
                Queries.texts(handles));
    }

    public Uni<List<Long>> idsAfter(long id) {
        String sql = "select id from account where id > $1 and standing <> 'DELETED' order by id limit 1000";
        return Sql.list(pool, sql, row -> row.getLong(0), id);
    }

    private static Map<String, Long> idsByLoginIn(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.getString("login") != null)
                .collect(toMap(row -> row.getString("login"), row -> row.getLong("id")));
    }

    /** Only as much of it as a profile shows. */
    private static Account accountIn(Row row) {
        Account account = new Account();
        account.id = row.getLong("id");
        account.handle = row.getString("handle");
        account.name = row.getString("name");
        account.description = new DescriptionColumn().convertToEntityAttribute(row.getString("description"));
        account.locale = row.getString("locale");
        account.timezone = row.getString("timezone");
        account.annotations = new AnnotationsColumn().convertToEntityAttribute(row.getString("annotations"));
        account.autoSubscribe = Profile.AutoSubscribe.valueOf(row.getString("auto_subscribe"));
        account.showcase = new ProfileExtrasColumn().convertToEntityAttribute(row.getString("showcase"));
        account.createdAt = Sql.timeIn(row, "created_at");
        return account;
    }
}
