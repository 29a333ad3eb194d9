package io.parley.messages.access;

import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import io.parley.access.Membership;
import io.parley.access.Memberships;
import io.parley.access.Workspace;
import io.parley.errors.ApiException;
import io.parley.persistence.Columns;
import io.parley.persistence.Sql;
import io.parley.persistence.membership.MembershipQueries;
import io.parley.runtime.RemoteCache;
import io.parley.runtime.Visibility;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** This service's copy of each channel's access. It keeps what decides a role, and so omits {@code Acl.immutable}. */
@Singleton
public class AccessStore {
    private static final String COLUMNS = """
            id, version, type, owner_id, is_inactive, readers_audience, writers_audience, reader_group_ids, writer_group_ids,
            editor_group_ids, workspace_id, workspace""";

    private static final String SELECT = "select " + COLUMNS
            + ", writer_ids, editor_ids, %s as reader_ids from channel where id = " + Sql.anyOf("$1");

    private static final int MAX_CACHED_KINDS = 50_000;

    private static final String COUNT_PRIVATE_READERS =
            "select coalesce(sum(cardinality(reader_ids)), 0) from channel where id = any($1) and not open_to_all_users";

    private static final String WITH_PRIVATE_READERS =
            SELECT.formatted("case when open_to_all_users then '{}'::bigint[] else reader_ids end");
    private static final String WITH_ALL_READERS = SELECT.formatted("reader_ids");
    private static final String WITHOUT_READERS = SELECT.formatted("'{}'::bigint[]");

    private static final Columns<UserInChannel> USERS_IN_CHANNELS = new Columns<UserInChannel>()
            .bigint("user_id", UserInChannel::userId)
            .bigint("channel_id", UserInChannel::channelId);

    /** Each list is cut down to the user, except a private conversation's, whose other members decide whether a send is blocked. */
    private static final String OF_USERS_IN_CHANNELS =
            """
            select user_id, %s, %%s as membership_version,
                   case when %%s then array[user_id] else '{}' end as reader_ids,
                   case when type = '%s' then writer_ids when user_id = any(writer_ids) then array[user_id] else '{}' end as writer_ids,
                   case when user_id = any(editor_ids) then array[user_id] else '{}' end as editor_ids,
                   case when %%s then array(
                       select named from unnest(reader_group_ids || writer_group_ids || editor_group_ids || coalesce(workspace_id, %d)) named
                       where exists (select from membership m where (m.group_id, m.user_id) = (named, given.user_id) offset 0))
                   end as member_of
            from %s join channel on id = channel_id""".formatted(COLUMNS, ChannelTypes.PRIVATE_MESSAGE, Workspace.DEFAULT.id(), USERS_IN_CHANNELS.rows());

    public record UserInChannel(long userId, long channelId) {}

    /** Enough of a channel to decide one user's role. It has no version of memberships if it needs none. */
    public record UserAccess(
            ChannelAccess channel, @Nullable Long membershipVersion) {}

    /** What never changes. */
    public record Kind(String type, @Nullable Workspace workspace) {}

    private final Pool pool;
    private final Visibility visibility;
    private final String needsMemberships;
    private final String ofReaders;
    private final String ofWriters;
    private final RemoteCache<Long, Kind> kinds = new RemoteCache<>(MAX_CACHED_KINDS, any -> Duration.ofDays(1));

    AccessStore(Pool pool, Visibility visibility) {
        this.pool = pool;
        this.visibility = visibility;
        this.needsMemberships = visibility.hasWorkspaces()
                ? "true"
                : "workspace_id is not null or reader_group_ids <> '{}' or writer_group_ids <> '{}' or editor_group_ids <> '{}'";
        this.ofReaders =
                OF_USERS_IN_CHANNELS.formatted(membershipVersionSql(), "user_id = any(reader_ids)", needsMemberships);
        this.ofWriters = OF_USERS_IN_CHANNELS.formatted(membershipVersionSql(), "false", needsMemberships);
    }

    /** {@link UserAccess#membershipVersion}, in a statement that reads {@code channel}. */
    public final String membershipVersionSql() {
        return "case when " + needsMemberships + " then (select l.version from membership_log l) end";
    }

    /** Without its memberships. */
    Uni<ChannelAccess> whole(long id) {
        return one(WITH_ALL_READERS, id);
    }

    Uni<ChannelAccess> withoutReaders(long id) {
        return one(WITHOUT_READERS, id);
    }

    public Uni<Kind> kindOf(long channelId) {
        return kinds.get(
                channelId,
                () -> withoutReaders(channelId).map(channel -> new Kind(channel.type(), channel.workspace())));
    }

    /** An app reads a private channel through any of its members, so all of them are needed, up to a bound. */
    Uni<List<ChannelAccess>> forApp(Collection<Long> ids) {
        return Sql.list(pool, COUNT_PRIVATE_READERS, row -> row.getLong(0), Sql.ids(ids))
                .invoke(counts -> checkLoadable(counts.get(0)))
                .chain(() -> Sql.list(pool, WITH_PRIVATE_READERS, this::read, Sql.ids(ids)));
    }

    /** At a cost that does not depend on the size of a channel's groups. Channels that do not exist are left out. */
    Uni<Map<UserInChannel, UserAccess>> forReaders(Collection<UserInChannel> pairs) {
        return forEach(pool, ofReaders, pairs);
    }

    /** The same, without reading the list of readers, which in a broadcast is long. */
    public Uni<Map<UserInChannel, UserAccess>> forWriters(SqlClient sql, Collection<UserInChannel> pairs) {
        return forEach(sql, ofWriters, pairs);
    }

    private Uni<Map<UserInChannel, UserAccess>> forEach(SqlClient sql, String query, Collection<UserInChannel> pairs) {
        return Sql.map(
                sql,
                query,
                row -> new UserInChannel(row.getLong("user_id"), row.getLong("id")),
                row -> new UserAccess(read(row).with(membershipsIn(row)), row.getLong("membership_version")),
                USERS_IN_CHANNELS.parametersOf(pairs.stream().distinct().toList()));
    }

    private Uni<ChannelAccess> one(String sql, long id) {
        return Sql.list(pool, sql, this::read, Sql.ids(List.of(id)))
                .map(found -> ApiException.firstOrNotFound("channel", found));
    }

    private static void checkLoadable(long readers) {
        if (readers > MembershipQueries.MAX_READERS) {
            throw MembershipQueries.tooManyReaders();
        }
    }

    private static Memberships membershipsIn(Row row) {
        Long[] groups = row.getArrayOfLongs("member_of");
        return groups == null
                ? Memberships.NONE
                : Memberships.of(Stream.of(groups)
                        .distinct()
                        .map(group -> new Membership(group, row.getLong("user_id"), Membership.State.MEMBER))
                        .toList());
    }

    private ChannelAccess read(Row row) {
        return new ChannelAccess(
                row.getLong("id"),
                row.getInteger("version"),
                row.getString("type"),
                row.getLong("owner_id"),
                row.getBoolean("is_inactive"),
                readAcl(row, Audience.valueOf(row.getString("readers_audience")), "reader_ids", "reader_group_ids"),
                readAcl(row, Audience.valueOf(row.getString("writers_audience")), "writer_ids", "writer_group_ids"),
                readAcl(row, Audience.LISTED, "editor_ids", "editor_group_ids"),
                visibility.inForce(Workspace.ofNullable(row.getLong("workspace_id"), row.getString("workspace"))),
                Memberships.NONE);
    }

    private static Acl readAcl(Row row, Audience audience, String users, String groups) {
        return Acl.of(audience, false, row.getArrayOfLongs(users), row.getArrayOfLongs(groups));
    }
}
