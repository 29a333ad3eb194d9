package io.parley.posts.follow;

import io.parley.api.user.Follow;
import io.parley.api.user.Relations;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ErrorCode;
import io.parley.events.FollowChanged;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.personal.Purge;
import io.parley.posts.PostTransactions;
import io.parley.posts.counter.ProfileCounter;
import io.parley.posts.interaction.InteractionKind;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.parley.views.envelope.WriteVisibility;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;

/** Starts and ends follows. Asking for what is already so changes nothing, and succeeds. */
@Singleton
public class Follows {
    private static final String INSERT = "insert into follow (user_id, target_id) values ($1, $2) returning position";
    private static final String POSITION = "select position from follow where user_id = $1 and target_id = $2";

    private final PostTransactions writes;
    private final ServiceClient auth;
    private final int maxFollows;

    Follows(PostTransactions writes, ServiceClients serviceClients, Limits limits) {
        this.writes = writes;
        this.auth = serviceClients.get(ServiceName.AUTH);
        this.maxFollows = limits.followsPerUser();
    }

    Uni<WriteVisibility> start(Relations user, long targetId) {
        if (user.userId() == targetId) {
            throw ErrorCode.INVALID_INPUT.exception("You cannot follow yourself.");
        }
        if (user.blocksEitherWay(targetId)) {
            throw ErrorCode.BLOCKED.exception("A block stands between you and this user.");
        }
        return writes.underLock(transaction -> Sql.list(
                                transaction.sql(),
                                POSITION,
                                row -> new Follow(user.userId(), targetId, true, row.getLong(0)),
                                user.userId(),
                                targetId)
                        .chain(earlier -> earlier.isEmpty()
                                ? insert(transaction, user.userId(), targetId)
                                : Unis.just(earlier.get(0))))
                .chain(this::replicate);
    }

    Uni<WriteVisibility> end(long userId, long targetId) {
        return writes.underLock(transaction -> endBatch(
                                transaction, "user_id = $1 and target_id = $2", userId, targetId)
                        .chain(() -> Sql.list(
                                transaction.sql(),
                                "select nextval('place')",
                                row -> new Follow(userId, targetId, false, row.getLong(0)))))
                .chain(now -> replicate(now.get(0)));
    }

    public static Uni<Void> endBatch(SqlTransaction transaction, String condition, Object... parameters) {
        String end = Purge.deleteBatch("follow", condition) + " returning user_id, target_id, nextval('place')";
        return Sql.list(
                        transaction.sql(),
                        end,
                        row -> new Follow(row.getLong(0), row.getLong(1), false, row.getLong(2)),
                        parameters)
                .call(ended -> transaction.publish(
                        ended.stream().map(FollowChanged::new).toList()))
                .call(ended -> ProfileCounter.FOLLOWING.lower(
                        transaction, ended.stream().map(Follow::userId).toList()))
                .chain(ended -> ProfileCounter.FOLLOWERS.lower(
                        transaction, ended.stream().map(Follow::targetId).toList()));
    }

    private Uni<Follow> insert(SqlTransaction transaction, long userId, long targetId) {
        SqlClient sql = transaction.sql();
        return ProfileCounter.FOLLOWING
                .of(sql, userId)
                .invoke(this::checkRoom)
                .chain(() -> Sql.list(
                        sql, INSERT, row -> new Follow(userId, targetId, true, row.getLong(0)), userId, targetId))
                .map(inserted -> inserted.get(0))
                .invoke(follow -> InteractionKind.FOLLOW.note(transaction, targetId, targetId, follow.position()))
                .call(follow -> transaction.publish(List.of(new FollowChanged(follow))))
                .call(() -> ProfileCounter.FOLLOWING.raise(transaction, List.of(userId)))
                .call(() -> ProfileCounter.FOLLOWERS.raise(transaction, List.of(targetId)));
    }

    private void checkRoom(int following) {
        if (following >= maxFollows) {
            throw ErrorCode.LIMIT_EXCEEDED.exception("A user may follow at most " + maxFollows + " others.");
        }
    }

    /** Even if nothing changed: it may be the retry of a request that was answered 202. */
    private Uni<WriteVisibility> replicate(Follow follow) {
        return auth.call(AuthApi.REPLICATE_FOLLOW, follow)
                .replaceWith(WriteVisibility.VISIBLE)
                .onFailure()
                .recoverWithItem(WriteVisibility.PENDING);
    }
}
