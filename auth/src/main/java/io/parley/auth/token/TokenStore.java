package io.parley.auth.token;

import io.parley.events.TokenEvent;
import io.parley.persistence.Queries;
import io.parley.persistence.Sql;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
class TokenStore implements PanacheRepositoryBase<Token, String> {
    private static final String REVOKE = "update token set revoked_at = now() where revoked_at is null and ";

    @WithSession
    Uni<Optional<Token>> withHash(String hash) {
        return find("#Token.withHash", hash).firstResult().map(Optional::ofNullable);
    }

    @WithSession
    Uni<Optional<Token>> withId(String id) {
        return find("#Token.withId", id).firstResult().map(Optional::ofNullable);
    }

    Uni<List<TokenEvent.Revoked>> revoke(String id) {
        return revokeWhere("id = ?1", id);
    }

    /** The session with this id, or those of the token with it, but for the newest few. */
    Uni<List<TokenEvent.Revoked>> revokeSessions(String id, int kept) {
        return revokeWhere("""
          id in (select id from token where (parent_id = ?1 or (id = ?1 and parent_id is not null)) and revoked_at is null
                 order by expires_at desc offset ?2)""", id, kept);
    }

    @WithSession
    Uni<List<Token>> describedOf(long userId) {
        return find("user.id = ?1 and description is not null and revokedAt is null order by issuedAt desc", userId)
                .page(0, Tokens.MAX_PER_HOLDER)
                .list();
    }

    Uni<List<TokenEvent.Revoked>> revokeIssuedUpTo(long userId, String clientId, Instant time) {
        return revokeWhere("user_id = ?1 and client_id = ?2 and issued_at <= ?3", userId, clientId, time);
    }

    /** Of the app's own API tokens, and of those that each of these users has for it. */
    Uni<List<TokenEvent.Revoked>> revokeAllButNewest(String clientId, Collection<Long> userIds, int kept) {
        return revokeWhere("""
                id in (select id from (
                    select id, row_number() over (partition by user_id order by issued_at desc) as age from token
                    where client_id = ?1 and (user_id = any(?2) or user_id is null)
                      and revoked_at is null and expires_at is null) ranked
                where age > ?3)
                """, clientId, Sql.ids(userIds), kept);
    }

    Uni<Integer> revokeOfUsers(Collection<Long> userIds) {
        return Queries.update(REVOKE + "user_id = any(?1)", Sql.ids(userIds));
    }

    Uni<Integer> revokeOfApp(String clientId) {
        return Queries.update(REVOKE + "client_id = ?1", clientId);
    }

    /** Everyone whose grant to the app stands, or would if the app were enabled. */
    Uni<List<Long>> usersOf(String clientId) {
        return Queries.list(
                Long.class,
                "select distinct user_id from token where client_id = ?1 and revoked_at is null and user_id is not null",
                clientId);
    }

    /** Gives the users who had any of them. */
    Uni<List<Long>> deleteExpiredBefore(Instant time) {
        return Queries.list(Long.class, """
                with expired as (delete from token where expires_at < ?1 returning user_id)
                select distinct user_id from expired where user_id is not null
                """, time);
    }

    /** A revoked JWT stays until it expires, or it would be taken for a new one. */
    Uni<Long> deleteRevokedBefore(Instant time) {
        return delete("revokedAt < ?1 and expiresAt is null", time);
    }

    /** Whether the token was a deleted user's. */
    Uni<Boolean> wasErased(String hash) {
        return Queries.list(Integer.class, "select 1 from erased_token where hash = ?1", hash)
                .map(found -> !found.isEmpty());
    }

    Uni<Integer> forgetErasedBefore(Instant time) {
        return Queries.update(
                "delete from erased_token where erased_on < ?1", LocalDate.ofInstant(time, ZoneOffset.UTC));
    }

    /** A token's sessions end with it. */
    private static Uni<List<TokenEvent.Revoked>> revokeWhere(String condition, Object... parameters) {
        String sql = """
                with chosen as (select id from token where %s),
                ended as (%s (id = any(array(select id from chosen)) or parent_id = any(array(select id from chosen)))
                          returning id, user_id, client_id)
                select * from ended""".formatted(condition, REVOKE);
        return Queries.list(Object[].class, sql, parameters)
                .map(rows -> rows.stream()
                        .map(row -> new TokenEvent.Revoked((String) row[0], (Long) row[1], (String) row[2]))
                        .toList());
    }
}
