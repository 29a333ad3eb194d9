package io.parley.messages.access;

import static java.util.stream.Collectors.toMap;

import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.ChannelAccess;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.persistence.Columns;
import io.parley.persistence.DatabaseFailures;
import io.parley.persistence.Sql;
import io.parley.runtime.RemoteCache;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** This service's copy of each channel's access. It keeps what decides a role, and so omits {@code Acl.immutable}. */
@Singleton
public class AccessStore {
    private static final String SELECT = """
            select id, version, type, owner_id, is_inactive, readers_audience, writers_audience, writer_ids, editor_ids,
                   %s as reader_ids
            from channel where id =\s""" + Sql.anyOf("$1");

    private static final int MAX_READERS_LOADED = 200_000;
    private static final int MAX_CACHED_TYPES = 50_000;

    private static final String COUNT_PRIVATE_READERS =
            "select coalesce(sum(cardinality(reader_ids)), 0) from channel where id = any($1) and not open_to_all_users";

    private static final String WITH_PRIVATE_READERS =
            SELECT.formatted("case when open_to_all_users then '{}'::bigint[] else reader_ids end");
    private static final String WITH_ALL_READERS = SELECT.formatted("reader_ids");
    private static final String WITHOUT_READERS = SELECT.formatted("'{}'::bigint[]");
    private static final String WITH_ONE_READER =
            SELECT.formatted("case when $2 = any(reader_ids) then array[$2] else '{}'::bigint[] end");

    private static final Columns<UserInChannel> USERS_IN_CHANNELS = new Columns<UserInChannel>()
            .bigint("user_id", UserInChannel::userId)
            .bigint("channel_id", UserInChannel::channelId);
    private static final String OF_USERS_IN_CHANNELS = """
            select user_id, id, version, type, owner_id, is_inactive, readers_audience, writers_audience, writer_ids,
                   editor_ids, case when user_id = any(reader_ids) then array[user_id] else '{}' end as reader_ids
            from %s join channel on id = channel_id""".formatted(USERS_IN_CHANNELS.rows());

    record UserInChannel(long userId, long channelId) {}

    private final Pool pool;
    private final RemoteCache<Long, String> types = new RemoteCache<>(MAX_CACHED_TYPES, any -> Duration.ofDays(1));

    AccessStore(Pool pool) {
        this.pool = pool;
    }

    Uni<ChannelAccess> whole(long id) {
        return one(WITH_ALL_READERS, id);
    }

    /** A channel's type never changes, so it is read once. */
    public Uni<String> typeOf(long channelId) {
        return types.get(
                channelId,
                () -> Sql.list(pool, "select type from channel where id = $1", row -> row.getString(0), channelId)
                        .map(found -> ApiException.firstOrNotFound("channel", found)));
    }

    /** An app reads a private channel through any of its members, so all of them are needed, up to a bound. */
    Uni<List<ChannelAccess>> forApp(Collection<Long> ids) {
        return Sql.list(pool, COUNT_PRIVATE_READERS, row -> row.getLong(0), Sql.ids(ids))
                .invoke(counts -> checkLoadable(counts.get(0)))
                .chain(() -> Sql.list(pool, WITH_PRIVATE_READERS, AccessStore::read, Sql.ids(ids)));
    }

    /** Enough to decide one user's role, without fetching a broadcast's whole list of readers. */
    Uni<List<ChannelAccess>> forReader(long userId, Collection<Long> ids) {
        return Sql.list(pool, WITH_ONE_READER, AccessStore::read, Sql.ids(ids), userId);
    }

    /** The same for many users, a channel each. */
    Uni<List<Optional<ChannelAccess>>> forEach(List<UserInChannel> pairs) {
        return Sql.list(
                        pool,
                        OF_USERS_IN_CHANNELS,
                        row -> Map.entry(new UserInChannel(row.getLong("user_id"), row.getLong("id")), read(row)),
                        USERS_IN_CHANNELS.parametersOf(pairs.stream().distinct().toList()))
                .map(found -> found.stream().collect(toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .map(found -> pairs.stream()
                        .map(one -> Optional.ofNullable(found.get(one)))
                        .toList())
                .onFailure()
                .transform(DatabaseFailures::explain);
    }

    /** Enough to decide who may write, at a cost that does not depend on the number of readers. */
    public Uni<Map<Long, ChannelAccess>> forWriters(SqlClient sql, Collection<Long> ids) {
        return Sql.list(sql, WITHOUT_READERS, AccessStore::read, Sql.ids(ids))
                .map(channels -> channels.stream().collect(toMap(ChannelAccess::id, channel -> channel)));
    }

    Uni<ChannelAccess> forWriters(long id) {
        return one(WITHOUT_READERS, id);
    }

    private Uni<ChannelAccess> one(String sql, long id) {
        return Sql.list(pool, sql, AccessStore::read, Sql.ids(List.of(id)))
                .map(found -> ApiException.firstOrNotFound("channel", found));
    }

    private static void checkLoadable(long readers) {
        if (readers > MAX_READERS_LOADED) {
            throw ErrorCode.LIMIT_EXCEEDED.exception(
                    "These channels have too many members for one request. Ask for fewer.");
        }
    }

    private static ChannelAccess read(Row row) {
        return new ChannelAccess(
                row.getLong("id"),
                row.getInteger("version"),
                row.getString("type"),
                row.getLong("owner_id"),
                row.getBoolean("is_inactive"),
                Acl.of(Audience.valueOf(row.getString("readers_audience")), false, row.getArrayOfLongs("reader_ids")),
                Acl.of(Audience.valueOf(row.getString("writers_audience")), false, row.getArrayOfLongs("writer_ids")),
                Acl.of(Audience.LISTED, false, row.getArrayOfLongs("editor_ids")));
    }
}
