package io.parley.channels.workspace;

import io.parley.access.ChannelTypes;
import io.parley.access.Membership.State;
import io.parley.access.Workspace;
import io.parley.channels.channel.ChannelStore;
import io.parley.channels.channel.ChannelWriter;
import io.parley.channels.channel.DeletedUserRemover;
import io.parley.channels.group.Group;
import io.parley.channels.group.GroupStore;
import io.parley.channels.group.MembershipWriter;
import io.parley.channels.subscription.LostSubscriptions;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.parley.runtime.Visibility;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Makes workspaces, and adds and removes their members. */
@Singleton
class WorkspaceEditor {
    private static final Logger LOG = Logger.getLogger(WorkspaceEditor.class);
    private static final int CHANNELS_PER_TRANSACTION = 50;

    /** Case counts, because customers' ids in other systems often differ by nothing else. */
    private static final Pattern KEY = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    private static final String NOTE =
            "insert into pending_removal (user_id, workspace_id) values ($1, $2) on conflict do nothing";
    private static final String DONE = "delete from pending_removal where user_id = $1 and workspace_id = $2";
    private static final String OVERDUE =
            "select user_id, workspace_id from pending_removal where created_at < now() - interval '10 seconds' limit 100";

    /** A private conversation's list never changes, so the user has it again if they come back. */
    private static final String STILL_NAMING = """
            select id from channel
            where exists (select from pending_removal p where p.user_id = $1 and p.workspace_id = $2)
              and coalesce(workspace_id, %d) = $2 and type <> '%s' and (owner_id = $1 or %s) limit %d""".formatted(
                    Workspace.DEFAULT.id(),
                    ChannelTypes.PRIVATE_MESSAGE,
                    DeletedUserRemover.LISTS_USER,
                    CHANNELS_PER_TRANSACTION);

    private record Removal(long userId, long workspaceId) {}

    private final Pool pool;
    private final GroupStore groups;
    private final MembershipWriter memberships;
    private final ChannelStore channels;
    private final ChannelWriter channelWriter;
    private final LostSubscriptions subscriptions;
    private final Visibility visibility;

    WorkspaceEditor(
            Pool pool,
            GroupStore groups,
            MembershipWriter memberships,
            ChannelStore channels,
            ChannelWriter channelWriter,
            LostSubscriptions subscriptions,
            Visibility visibility) {
        this.pool = pool;
        this.groups = groups;
        this.memberships = memberships;
        this.channels = channels;
        this.channelWriter = channelWriter;
        this.subscriptions = subscriptions;
        this.visibility = visibility;
    }

    Uni<Group> get(String key) {
        return groups.workspace(pool, key).map(found -> found.orElseThrow(() -> ApiException.notFound("workspace")));
    }

    /** Without a name, a new one is named by its key, and one that exists stays as it is. */
    Uni<Group> save(String key, @Nullable String sentName) {
        if (!KEY.matcher(key).matches()) {
            throw ApiException.invalid(
                    "key",
                    "must be 1 to 64 letters, digits, dots, hyphens and underscores, and begin with a letter or digit");
        }
        Optional<String> name = Optional.ofNullable(sentName).map(Group::checkName);
        var fresh = new GroupStore.NewGroup(Group.Kind.WORKSPACE, key, name.orElse(key), null, null, Optional.empty());
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> groups.workspace(transaction.sql(), key)
                        .chain(found -> found.map(known -> groups.rename(transaction, known, name.orElse(known.name())))
                                .orElseGet(() -> groups.insert(transaction, fresh))));
    }

    /** An earlier removal is finished first, or coming back would restore what it had not yet reached. */
    Uni<Void> add(Group workspace, long userId) {
        Removal earlier = new Removal(userId, workspace.id());
        return Unis.repeatWhile(() -> SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> leaveSomeChannels(transaction, earlier)
                        .call(more -> more
                                ? Unis.done()
                                : memberships.set(transaction, workspace, List.of(userId), State.MEMBER))));
    }

    /** Access ends with the first transaction. The user's name then goes from one channel after another. */
    Uni<Void> remove(Group workspace, long userId) {
        if (visibility.inForce(workspace.asWorkspace()) == null) {
            throw ErrorCode.FORBIDDEN.exception("Nobody can leave the default workspace while workspaces are off.");
        }
        return SqlTransaction.run(
                        pool,
                        WriteLock.WHOLE_DATABASE,
                        transaction -> groups.allOf(transaction.sql(), userId)
                                .map(all -> all.stream()
                                        .filter(group -> workspace.asWorkspace().equals(group.workspace()))
                                        .toList())
                                .call(() -> subscriptions.afterLeavingWorkspace(transaction, workspace.id(), userId))
                                .call(() -> memberships.set(transaction, workspace, List.of(userId), State.REMOVED))
                                .chain(own -> Unis.inOrder(
                                        own,
                                        group -> memberships.set(transaction, group, List.of(userId), State.REMOVED)))
                                .invoke(() -> transaction.writeAtCommit(NOTE, userId, workspace.id())))
                .chain(() -> finish(new Removal(userId, workspace.id())));
    }

    /** For a removal whose process died. */
    @Scheduled(every = "10s", delayed = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> finishOverdue() {
        return Sql.list(pool, OVERDUE, row -> new Removal(row.getLong(0), row.getLong(1)))
                .chain(overdue -> Unis.inOrder(overdue, this::finish))
                .plug(Unis.logAndContinue(LOG, "Removals from workspaces will be tried again"));
    }

    private Uni<Void> finish(Removal removal) {
        return Unis.repeatWhile(() -> SqlTransaction.run(
                pool, WriteLock.WHOLE_DATABASE, transaction -> leaveSomeChannels(transaction, removal)));
    }

    /** Gives whether there may be more. */
    private Uni<Boolean> leaveSomeChannels(SqlTransaction transaction, Removal removal) {
        return Sql.longs(transaction.sql(), STILL_NAMING, removal.userId(), removal.workspaceId())
                .call(ids -> Unis.inOrder(
                        ids,
                        id -> channels.get(transaction.sql(), id, List.of())
                                .chain(channel -> channelWriter.removeUser(transaction, channel, removal.userId()))))
                .map(ids -> ids.size() == CHANNELS_PER_TRANSACTION)
                .call(more -> more
                        ? Unis.done()
                        : Sql.update(transaction.sql(), DONE, removal.userId(), removal.workspaceId()));
    }
}
