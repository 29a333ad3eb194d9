package io.parley.auth.relation;

import io.parley.api.user.Follow;
import io.parley.auth.UserLocks;
import io.parley.events.FollowChanged;
import io.parley.events.UserEvent;
import io.parley.messaging.EventProcessor;
import io.parley.persistence.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** This service's copy of who follows whom, which {@code posts-service} decides. Every service shows users from it. */
@Singleton
final class FollowCopy {
    /** An ended follow is remembered for longer than Kafka keeps the event that began it. */
    private static final String SAVE = """
            with forgotten as (
                delete from follow
                where user_id = $1 and target_id <> $2 and not follows and heard_at < now() - interval '8 days')
            insert into follow (user_id, target_id, follows, position) values ($1, $2, $3, $4)
            on conflict (user_id, target_id) do update set follows = $3, position = $4, heard_at = now()
            where follow.position < $4
            returning user_id""";

    private final Pool pool;
    private final EventProcessor processor;

    FollowCopy(Pool pool, EventProcessor processor) {
        this.pool = pool;
        this.processor = processor;
    }

    @Incoming("follows")
    Uni<Void> onChange(ConsumerRecord<String, byte[]> record) {
        return processor.take(record, FollowChanged.class, change -> learn(change.follow()));
    }

    Uni<Void> learn(Follow follow) {
        UserEvent copied = new UserEvent.FollowCopied(follow.userId(), follow.targetId());
        return UserLocks.forUsers(
                pool,
                List.of(follow.userId()),
                transaction -> Sql.list(
                                transaction.sql(),
                                SAVE,
                                changed -> copied,
                                follow.userId(),
                                follow.targetId(),
                                follow.follows(),
                                follow.position())
                        .chain(transaction::publish));
    }

    Uni<Set<Long>> followersAmong(Collection<Long> userIds, long targetId) {
        return Sql.list(
                        pool,
                        "select user_id from follow where user_id = any($1) and target_id = $2 and follows",
                        row -> row.getLong(0),
                        Sql.ids(userIds),
                        targetId)
                .map(Set::copyOf);
    }
}
