package io.parley.auth.token;

import io.parley.access.Scope;
import io.parley.events.TokenEvent;
import io.parley.persistence.Queries;
import io.parley.persistence.Sql;
import io.parley.persistence.Transaction;
import io.parley.runtime.Unis;
import io.parley.views.paging.Page;
import io.parley.views.paging.Window;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Who has authorized which app. Grants are derived from tokens, so the two cannot disagree. */
@Singleton
public final class Grants {
    private static final String SETTLE = """
            with due as (
                select user_id, client_id, string_agg(distinct scope, ' ' order by scope) as scopes
                from token
                    join account on account.id = user_id
                    join app using (client_id)
                    cross join string_to_table(token.scopes, ' ') as scope
                where user_id = any(?1) and revoked_at is null
                  and account.standing = 'ACTIVE' and app.standing = 'ACTIVE'
                group by user_id, client_id
            ), ended as (
                delete from app_grant held
                where user_id = any(?1)
                  and not exists (select from due where (user_id, client_id) = (held.user_id, held.client_id))
                returning user_id, client_id, '' as scopes
            ), changed as (
                insert into app_grant (user_id, client_id, scopes, messages_since)
                select *, case when 'messages' = any(string_to_array(scopes, ' ')) then clock_timestamp() end
                from due order by user_id
                on conflict (user_id, client_id) do update
                set scopes = excluded.scopes,
                    messages_since = case when excluded.messages_since is not null
                        then coalesce(app_grant.messages_since, excluded.messages_since) end
                where app_grant.scopes <> excluded.scopes
                returning user_id, client_id, scopes
            )
            select * from ended union all select * from changed
            """;

    /** A user's leave for an app, which they gave on Keycloak's consent screen. */
    public record Consent(String subject, String clientId) {}

    /** Those of the users who have granted the app anything. */
    public Uni<Set<Long>> among(String clientId, Collection<Long> userIds) {
        return among(clientId, userIds, Scope.BASIC);
    }

    public Uni<Set<Long>> among(String clientId, Collection<Long> userIds, Scope scope) {
        return Queries.list(Long.class, """
                        select user_id from app_grant
                        where client_id = ?1 and user_id = any(?2) and ?3 = any(string_to_array(scopes, ' '))
                        """, clientId, Sql.ids(userIds), scope.key())
                .map(Set::copyOf);
    }

    /** The consents that these users' tokens rest on. */
    public Uni<List<Consent>> consentsOf(Collection<Long> userIds) {
        return Queries.list(Object[].class, """
                        select distinct subject, client_id from token join account on account.id = user_id
                        where user_id = any(?1) and by_consent and revoked_at is null
                        """, Sql.ids(userIds))
                .map(rows -> rows.stream()
                        .map(row -> new Consent((String) row[0], (String) row[1]))
                        .toList());
    }

    Uni<List<Grant>> of(String clientId, Collection<Long> userIds) {
        return Queries.list(
                Grant.class,
                "select * from app_grant where client_id = ?1 and user_id = any(?2)",
                clientId,
                Sql.ids(userIds));
    }

    Uni<Page<Grant>> page(String clientId, Window window) {
        String sql = "select * from app_grant where client_id = ?1 and id > ?2 and id < ?3 order by id "
                + window.direction() + " limit ?4";
        return Queries.list(Grant.class, sql, clientId, window.after(), window.before(), window.fetchLimit())
                .map(grants -> window.page(grants, grant -> grant.id));
    }

    /** Brings these users' grants in line with their tokens, after any change to either those or their holders. */
    Uni<Void> settle(Transaction transaction, Collection<Long> userIds) {
        if (userIds.isEmpty()) {
            return Unis.done();
        }
        return Panache.flush()
                .chain(() -> Queries.list(Object[].class, SETTLE, Sql.ids(userIds)))
                .chain(rows ->
                        transaction.publish(rows.stream().map(Grants::change).toList()));
    }

    private static TokenEvent.GrantChanged change(Object[] row) {
        return new TokenEvent.GrantChanged((Long) row[0], (String) row[1], Scope.parse((String) row[2]));
    }
}
