package io.parley.auth.account;

import io.parley.auth.KeycloakStatus;
import io.parley.auth.workspace.VisibleUsers;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.persistence.Queries;
import io.parley.persistence.Sql;
import io.parley.text.MentionedUser;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@ApplicationScoped
public class AccountStore implements PanacheRepositoryBase<Account, Long> {
    private static final String NAMED =
            "select * from account where (id = any(?1) or handle = any(?2)) and standing <> 'DELETED'";

    private final VisibleUsers visible;

    AccountStore(VisibleUsers visible) {
        this.visible = visible;
    }

    /** Leaves out deleted accounts. Takes handles in lower case. */
    public Uni<List<Account>> named(Collection<Long> ids, Collection<String> handles) {
        return Queries.list(Account.class, NAMED, Sql.ids(ids), Queries.texts(handles));
    }

    /** By handle and by login, in lower case. A handle comes before another's login. */
    public Uni<Map<String, MentionedUser>> mentionedAs(Collection<String> names, AuthApi.Viewer viewer) {
        String sql = "select * from account where (handle = any(?1) or login = any(?1)) and %s order by checked_at, id"
                .formatted(visible.condition(2));
        return Queries.list(Account.class, sql, Queries.texts(names), viewer.userId(), viewer.clientId())
                .map(found -> {
                    Map<String, MentionedUser> users = new HashMap<>();
                    found.forEach(
                            account -> users.put(account.login(), new MentionedUser(account.id(), account.handle())));
                    found.forEach(
                            account -> users.put(account.handle(), new MentionedUser(account.id(), account.handle())));
                    return users;
                });
    }

    public Uni<List<Account>> withIds(Collection<Long> ids) {
        return named(ids, List.of());
    }

    /** A 404 unless the account is there. */
    public Uni<Account> required(long id) {
        return withIds(List.of(id)).map(found -> ApiException.firstOrNotFound("user", found));
    }

    /** Deleted accounts too. */
    public Uni<List<Account>> withSubjects(Collection<String> subjects) {
        return Queries.list(Account.class, "select * from account where subject = any(?1)", Queries.texts(subjects));
    }

    public Uni<Optional<Account>> withSubject(String subject) {
        return withSubjects(List.of(subject)).map(found -> found.stream().findFirst());
    }

    /** Unlike Panache's {@code persist}, it takes an empty list and numbers the accounts in order. */
    public Uni<Void> addAll(List<Account> accounts) {
        return getSession().chain(session -> session.persistAll(accounts.toArray()));
    }

    /** An account is marked as checked only when that changes it. */
    public Uni<List<Account>> disabledSince(Instant time, long afterId, int limit) {
        String sql = "select * from account where standing = 'DISABLED' and checked_at > ?1 and id > ?2"
                + " order by id limit ?3";
        return Queries.list(Account.class, sql, time, afterId, limit);
    }

    @WithSession
    public Uni<List<Account>> after(long id, int limit) {
        return find("id > ?1 and standing <> ?2 order by id", id, KeycloakStatus.DELETED)
                .page(0, limit)
                .list();
    }
}
