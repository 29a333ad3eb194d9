package io.parley.channels.group;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.parley.access.Membership;
import io.parley.access.Membership.State;
import io.parley.channels.subscription.LostSubscriptions;
import io.parley.events.InboxEvent;
import io.parley.events.MemberEvent;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.membership.MembershipCopy;
import io.parley.persistence.membership.MembershipQueries;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Changes who is in a group or a workspace, with all that follows, in a transaction that has locked the whole database. It
 * reads no member but those who change.
 */
@Singleton
public class MembershipWriter {
    private static final int CHANNELS_PER_EVENT = 10_000;

    private static final String STATES =
            "select group_id, user_id, state from membership where group_id = $1 and user_id = any($2)";

    private static final String SAVE = """
            with saved as (%s on conflict (group_id, user_id) do update set state = excluded.state, version = excluded.version
                           returning version)
            update membership_log set version = (select max(version) from saved) returning version""".formatted(MembershipCopy.COLUMNS.insertInto("membership"));

    private static final String COUNT =
            "update user_group set member_count = member_count + $2, subscriber_count = subscriber_count + $3 where id = $1";

    private static final String CHANNELS = "select channel_id from channel_group where group_id = $1 and not inactive";

    /** What a change comes to. One who is a member already stays as they are. */
    public record Difference(List<Membership> added, List<Membership> removed) {
        static Difference of(long groupId, Map<Long, State> wanted, List<Membership> stored) {
            Map<Long, Membership> held =
                    stored.stream().filter(Membership::holds).collect(toMap(Membership::userId, one -> one));
            return new Difference(
                    wanted.entrySet().stream()
                            .filter(user -> user.getValue() != State.REMOVED && !held.containsKey(user.getKey()))
                            .map(user -> new Membership(groupId, user.getKey(), user.getValue()))
                            .toList(),
                    held.values().stream()
                            .filter(one -> wanted.get(one.userId()) == State.REMOVED)
                            .toList());
        }

        int growth() {
            return added.size() - removed.size();
        }
    }

    private final LostSubscriptions subscriptions;

    MembershipWriter(LostSubscriptions subscriptions) {
        this.subscriptions = subscriptions;
    }

    public Uni<Void> set(SqlTransaction transaction, Group group, Collection<Long> userIds, State state) {
        return compare(transaction, group, Maps.toMap(userIds, any -> state))
                .chain(difference -> apply(transaction, group, difference));
    }

    Uni<Difference> compare(SqlTransaction transaction, Group group, Map<Long, State> wanted) {
        return Sql.list(transaction.sql(), STATES, MembershipQueries::read, group.id(), Sql.ids(wanted.keySet()))
                .map(stored -> Difference.of(group.id(), wanted, stored));
    }

    Uni<Void> apply(SqlTransaction transaction, Group group, Difference difference) {
        List<Membership> rows = Stream.concat(
                        difference.added().stream(),
                        difference.removed().stream()
                                .map(one -> new Membership(group.id(), one.userId(), State.REMOVED)))
                .toList();
        if (rows.isEmpty()) {
            return Unis.done();
        }
        Set<Long> joining = subscribersAmong(difference.added());
        Set<Long> leaving = subscribersAmong(difference.removed());
        transaction.writeAtCommit(COUNT, group.id(), difference.growth(), joining.size() - leaving.size());
        Uni<Long> version = Sql.list(
                        transaction.sql(), SAVE, row -> row.getLong(0), MembershipCopy.COLUMNS.parametersOf(rows))
                .map(saved -> saved.get(0));
        if (group.isDeleted()) {
            return version.replaceWithVoid();
        }
        return version.chain(saved -> transaction.publish(List.of(eventOf(group, difference, saved))))
                .chain(() -> difference.removed().isEmpty()
                        ? Unis.done()
                        : subscriptions.afterLeavingGroup(transaction, group.id(), usersIn(difference.removed())))
                .chain(() -> Sql.list(transaction.sql(), CHANNELS, row -> row.getLong(0), group.id()))
                .map(channels -> Stream.concat(
                                inboxEvents(channels, joining, false), inboxEvents(channels, leaving, true))
                        .toList())
                .chain(transaction::publish);
    }

    private static MemberEvent eventOf(Group group, Difference difference, long version) {
        Set<Long> added = usersIn(difference.added());
        Set<Long> removed = usersIn(difference.removed());
        return group.kind() == Group.Kind.WORKSPACE
                ? new MemberEvent.WorkspaceChanged(group.asWorkspace().key(), added, removed, version)
                : new MemberEvent.GroupChanged(group.id(), added, removed, version);
    }

    private static Stream<InboxEvent> inboxEvents(List<Long> channelIds, Set<Long> userIds, boolean left) {
        return userIds.isEmpty()
                ? Stream.empty()
                : Lists.partition(channelIds, CHANNELS_PER_EVENT).stream()
                        .map(some -> new InboxEvent.Changed(Set.copyOf(some), userIds, Set.of(), left));
    }

    private static Set<Long> subscribersAmong(List<Membership> memberships) {
        return usersIn(memberships.stream()
                .filter(one -> one.state() == State.SUBSCRIBED)
                .toList());
    }

    static Set<Long> usersIn(List<Membership> memberships) {
        return memberships.stream().map(Membership::userId).collect(toSet());
    }
}
