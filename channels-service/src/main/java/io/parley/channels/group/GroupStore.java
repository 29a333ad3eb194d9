package io.parley.channels.group;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.Workspace;
import io.parley.errors.ApiException;
import io.parley.events.MemberEvent;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.runtime.Unis;
import io.parley.runtime.Visibility;
import io.parley.views.paging.Page;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads and changes the rows of groups and workspaces, with no regard to who is asking. */
@Singleton
public class GroupStore {
    static final String IN_WORKSPACE = "coalesce(workspace_id, " + Workspace.DEFAULT.id() + ")";

    private static final String COLUMNS =
            "id, kind, key, name, creator_id, workspace_id, workspace, member_count, created_at, deleted_at, request_digest";
    private static final String SELECT = "select " + COLUMNS + " from user_group where ";
    private static final String LIVE_GROUP = "kind <> 'WORKSPACE' and deleted_at is null";
    private static final String OF_USER = "select group_id from membership where user_id = %s and state <> 'REMOVED'";

    private static final String INSERT = """
            insert into user_group (kind, key, name, creator_id, workspace_id, workspace, idempotency_key, request_digest)
            values ($1, $2, $3, $4, $5, $6, $7, $8) returning\s""" + COLUMNS;

    /** {@code $1} is a viewer, who sees the groups of their workspaces, or null for one who sees all. */
    private static final String PAGE =
            SELECT + LIVE_GROUP + """
             and ($1::bigint is null or (workspace_id is null and not $2) or %s in (%s))
             and ($3::bigint is null or id in (%s))
             and starts_with(lower(name), lower($4)) and id > $5 and id < $6
            order by id %%s limit $7""".formatted(IN_WORKSPACE, OF_USER.formatted("$1"), OF_USER.formatted("$3"));

    record Filter(@Nullable Long viewerId, @Nullable Long memberId, String namePrefix) {}

    public record NewGroup(
            Group.Kind kind,
            @Nullable String key,
            String name,
            @Nullable Long creatorId,
            @Nullable Workspace workspace,
            Optional<IdempotencyKey> idempotencyKey) {}

    private final Pool pool;
    private final Visibility visibility;

    GroupStore(Pool pool, Visibility visibility) {
        this.pool = pool;
        this.visibility = visibility;
    }

    /** Also one that was deleted lately. */
    Uni<Group> get(SqlClient sql, long id) {
        return list(sql, SELECT + "id = $1 and kind <> 'WORKSPACE'", id)
                .map(found -> ApiException.firstOrNotFound("group", found));
    }

    public Uni<Optional<Group>> workspace(SqlClient sql, String key) {
        return list(sql, SELECT + "kind = 'WORKSPACE' and key = $1 and deleted_at is null", key)
                .map(found -> found.stream().findFirst());
    }

    public Uni<Page<Group>> workspaces(Window window) {
        String query =
                SELECT + "kind = 'WORKSPACE' and id > $1 and id < $2 order by id " + window.direction() + " limit $3";
        return list(pool, query, window.after(), window.before(), (long) window.fetchLimit())
                .map(found -> window.page(found, Group::id));
    }

    public Uni<List<Group>> workspacesOf(long userId) {
        return list(
                pool, SELECT + "kind = 'WORKSPACE' and id in (" + OF_USER.formatted("$1") + ") order by id", userId);
    }

    /** Groups and workspaces, deleted ones too. */
    public Uni<List<Group>> allOf(SqlClient sql, long userId) {
        return list(sql, SELECT + "id in (" + OF_USER.formatted("$1") + ") order by id", userId);
    }

    Uni<List<Group>> fromKeycloak() {
        return list(pool, SELECT + "kind = 'KEYCLOAK' and deleted_at is null");
    }

    Uni<Page<Group>> page(Filter filter, Window window) {
        return list(
                        pool,
                        PAGE.formatted(window.direction()),
                        filter.viewerId(),
                        visibility.hasWorkspaces(),
                        filter.memberId(),
                        filter.namePrefix(),
                        window.after(),
                        window.before(),
                        (long) window.fetchLimit())
                .map(found -> window.page(found, Group::id));
    }

    /** Those of the groups that a channel of this workspace may name. */
    public Uni<Set<Long>> existingIn(@Nullable Workspace workspace, Set<Long> ids) {
        String query =
                "select id from user_group where id = any($1) and " + LIVE_GROUP + " and " + IN_WORKSPACE + " = $2";
        return ids.isEmpty()
                ? Unis.just(Set.of())
                : Sql.list(
                                pool,
                                query,
                                row -> row.getLong(0),
                                Sql.ids(ids),
                                requireNonNullElse(workspace, Workspace.DEFAULT).id())
                        .map(Set::copyOf);
    }

    /** Refuses a key that was used for a different group. */
    Uni<Optional<Group>> madeWith(SqlClient sql, IdempotencyKey key) {
        return Sql.list(sql, SELECT + "creator_id = $1 and idempotency_key = $2", row -> row, key.userId(), key.key())
                .invoke(rows -> rows.forEach(row -> key.requireSameRequestAs(row.getString("request_digest"))))
                .map(rows -> rows.stream().map(this::read).findFirst());
    }

    Uni<Integer> countCreatedBy(SqlClient sql, long userId) {
        return Sql.list(
                        sql,
                        "select count(*)::int from user_group where creator_id = $1 and deleted_at is null",
                        row -> row.getInteger(0),
                        userId)
                .map(counts -> counts.get(0));
    }

    public Uni<Group> insert(SqlTransaction transaction, NewGroup group) {
        Optional<Workspace> workspace = Workspace.unlessDefault(group.workspace());
        return list(
                        transaction.sql(),
                        INSERT,
                        group.kind().name(),
                        group.key(),
                        group.name(),
                        group.creatorId(),
                        workspace.map(Workspace::id).orElse(null),
                        workspace.map(Workspace::key).orElse(null),
                        group.idempotencyKey().map(IdempotencyKey::key).orElse(null),
                        group.idempotencyKey()
                                .map(IdempotencyKey::requestDigest)
                                .orElse(null))
                .map(inserted -> inserted.get(0))
                .call(made -> announce(
                        transaction,
                        made,
                        new MemberEvent.GroupCreated(made.id(), made.name(), Workspace.keyOf(made.workspace()))));
    }

    public Uni<Group> rename(SqlTransaction transaction, Group group, String name) {
        if (name.equals(group.name())) {
            return Unis.just(group);
        }
        return list(
                        transaction.sql(),
                        "update user_group set name = $2 where id = $1 returning " + COLUMNS,
                        group.id(),
                        name)
                .map(renamed -> renamed.get(0))
                .call(() -> announce(transaction, group, new MemberEvent.GroupRenamed(group.id(), name)));
    }

    private static Uni<Void> announce(SqlTransaction transaction, Group group, MemberEvent event) {
        return group.kind() == Group.Kind.WORKSPACE ? Unis.done() : transaction.publish(List.of(event));
    }

    private Uni<List<Group>> list(SqlClient sql, String query, @Nullable Object... parameters) {
        return Sql.list(sql, query, this::read, parameters);
    }

    private Group read(Row row) {
        Group.Kind kind = Group.Kind.valueOf(row.getString("kind"));
        Workspace stored = Workspace.ofNullable(row.getLong("workspace_id"), row.getString("workspace"));
        return new Group(
                row.getLong("id"),
                kind,
                row.getString("key"),
                row.getString("name"),
                Objects.equals(row.getLong("creator_id"), IdempotencyKey.APP) ? null : row.getLong("creator_id"),
                kind == Group.Kind.WORKSPACE ? null : visibility.inForce(stored),
                row.getInteger("member_count"),
                Sql.timeIn(row, "created_at"),
                row.getOffsetDateTime("deleted_at") != null);
    }
}
