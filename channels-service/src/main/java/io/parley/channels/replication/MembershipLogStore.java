package io.parley.channels.replication;

import io.parley.access.MembershipLog;
import io.parley.clients.api.ChannelsApi;
import io.parley.persistence.Sql;
import io.parley.persistence.membership.MembershipQueries;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;

/** Reads memberships for the services that copy or cache them. */
@Singleton
public class MembershipLogStore {
    private static final int PAGE = 10_000;

    /** One statement, so that the newest version and the changes agree. With none, it gives a row of nulls. */
    private static final String CHANGES = """
            select l.version as newest, m.* from membership_log l left join lateral (
                select group_id, user_id, state, version from membership
                where version > $1 and (not $2 or group_id in (select id from user_group where kind = 'WORKSPACE'))
                order by version limit %d) m on true
            order by m.version""".formatted(PAGE);

    private static final String MEMBERS = """
            select group_id, user_id, state from membership where group_id = $1 and user_id > $2 and state <> 'REMOVED'
            order by user_id limit\s""" + PAGE;

    private final Pool pool;

    MembershipLogStore(Pool pool) {
        this.pool = pool;
    }

    Uni<Long> newestVersion() {
        return Sql.list(pool, "select version from membership_log", row -> row.getLong(0))
                .map(found -> found.get(0));
    }

    /** The next page of changes. */
    Uni<MembershipLog> after(long version, boolean workspacesOnly) {
        return Sql.list(pool, CHANGES, row -> row, version, workspacesOnly)
                .map(rows -> new MembershipLog(
                        version,
                        rows.get(rows.size() - 1).getLong(rows.size() == PAGE ? "version" : "newest"),
                        rows.stream()
                                .filter(row -> row.getLong("version") != null)
                                .map(MembershipQueries::read)
                                .toList()));
    }

    /** A cache that has nothing yet, or is far behind, does better to load the groups that it needs again. */
    Uni<MembershipLog> forCacheAt(long version) {
        Uni<MembershipLog> restart = newestVersion().map(newest -> new MembershipLog(newest, newest, List.of()));
        return version == 0
                ? restart
                : after(version, false)
                        .chain(log -> log.changes().size() == PAGE || log.upTo() < version ? restart : Unis.just(log));
    }

    Uni<ChannelsApi.MemberPage> members(ChannelsApi.MemberQuery query) {
        return Sql.list(pool, MEMBERS, MembershipQueries::read, query.groupId(), query.afterUserId())
                .map(found -> new ChannelsApi.MemberPage(found, found.size() == PAGE));
    }
}
