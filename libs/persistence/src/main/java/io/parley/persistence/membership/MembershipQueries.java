package io.parley.persistence.membership;

import static java.util.stream.Collectors.toSet;

import io.parley.access.ChannelAccess;
import io.parley.access.Membership;
import io.parley.access.Memberships;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.parley.runtime.Visibility;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the table {@code membership}, which {@code channels} owns and others copy, to decide access with. */
@Singleton
public final class MembershipQueries {
    /** For an app, which reads a channel through any of its members. */
    public static final int MAX_READERS = 200_000;

    private static final String AMONG =
            "select group_id, user_id, state from membership where group_id = %s and user_id = %s"
                    .formatted(Sql.anyOf("$1"), Sql.anyOf("$2"));

    private static final String USERS =
            "select user_id from membership where group_id = any($1) and state <> 'REMOVED' limit " + (MAX_READERS + 1);

    private final Visibility visibility;

    MembershipQueries(Visibility visibility) {
        this.visibility = visibility;
    }

    /** From the columns {@code group_id}, {@code user_id} and {@code state}. */
    public static Membership read(Row row) {
        return new Membership(
                row.getLong("group_id"), row.getLong("user_id"), Membership.State.valueOf(row.getString("state")));
    }

    public static ApiException tooManyReaders() {
        return ErrorCode.LIMIT_EXCEEDED.exception(
                "These channels have too many members for one request. Ask for fewer.");
    }

    public Uni<Memberships> among(SqlClient sql, Collection<Long> groupIds, Collection<Long> userIds) {
        return groupIds.isEmpty() || userIds.isEmpty()
                ? Unis.just(Memberships.NONE)
                : Sql.list(sql, AMONG, MembershipQueries::read, Sql.ids(groupIds), Sql.ids(userIds))
                        .map(Memberships::of);
    }

    /** The channels, in order, ready to decide these users' roles. Those with no group and no workspace cost nothing. */
    public Uni<List<ChannelAccess>> resolve(SqlClient sql, List<ChannelAccess> stored, Collection<Long> userIds) {
        List<ChannelAccess> channels = stored.stream().map(visibility::applyTo).toList();
        Set<Long> groups = channels.stream()
                .filter(ChannelAccess::needsMemberships)
                .flatMap(channel -> channel.groupAndWorkspaceIds().stream())
                .collect(toSet());
        return groups.isEmpty()
                ? Unis.just(channels)
                : among(sql, groups, userIds)
                        .map(known -> channels.stream()
                                .map(channel -> channel.with(known))
                                .toList());
    }

    /** Everyone whose grant might open one of the channels to an app. */
    public Uni<Set<Long>> possibleGrantors(SqlClient sql, List<ChannelAccess> stored) {
        List<ChannelAccess> closed = stored.stream()
                .map(visibility::applyTo)
                .filter(channel -> !channel.openToAllApps())
                .toList();
        Set<Long> groups = closed.stream()
                .flatMap(channel -> channel.groupsOfReaders().stream())
                .collect(toSet());
        Stream<Long> named = closed.stream().flatMap(channel -> channel.members().stream());
        return usersIn(sql, groups)
                .map(members -> Stream.concat(named, members.stream()).collect(toSet()));
    }

    private static Uni<List<Long>> usersIn(SqlClient sql, Set<Long> groupIds) {
        if (groupIds.isEmpty()) {
            return Unis.just(List.of());
        }
        return Sql.list(sql, USERS, row -> row.getLong(0), Sql.ids(groupIds)).invoke(users -> {
            if (users.size() > MAX_READERS) {
                throw tooManyReaders();
            }
        });
    }
}
