package io.parley.auth.profile;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Lists;
import io.parley.auth.UserLocks;
import io.parley.auth.account.ProfileExtras;
import io.parley.auth.account.ProfileExtrasColumn;
import io.parley.events.TallyChanged;
import io.parley.events.UserEvent;
import io.parley.messaging.EventProcessor;
import io.parley.persistence.Columns;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Copies users' counts into their profiles: one transaction for a batch of events, and one change for each user in it. */
@Singleton
final class ProfileCounters {
    /** Bounds how many locks a transaction holds. */
    private static final int USERS_PER_TRANSACTION = 500;

    private static final ProfileExtrasColumn COLUMN = new ProfileExtrasColumn();
    private static final String READ = "select id, showcase from account where id = any($1) and standing <> 'DELETED'";
    private static final Columns<Recount> RECOUNTS = new Columns<Recount>()
            .bigint("id", Recount::userId)
            .text("showcase", recount -> COLUMN.convertToDatabaseColumn(recount.showcase()));
    private static final String WRITE = "update account set showcase = given.showcase from " + RECOUNTS.rows()
            + " where account.id = given.id and account.id = any($1)";

    private record Recount(long userId, ProfileExtras showcase) {
        UserEvent event() {
            return new UserEvent.Recounted(userId, showcase.counts());
        }
    }

    private final Pool pool;
    private final EventProcessor processor;

    ProfileCounters(Pool pool, EventProcessor processor) {
        this.pool = pool;
        this.processor = processor;
    }

    @Incoming("tallies")
    Uni<Void> onTallies(ConsumerRecords<String, byte[]> records) {
        return processor.takeAll(
                records,
                TallyChanged.class,
                tallies -> Unis.inOrder(Lists.partition(latestOf(tallies), USERS_PER_TRANSACTION), this::store));
    }

    private static List<TallyChanged> latestOf(List<TallyChanged> tallies) {
        BinaryOperator<TallyChanged> later = BinaryOperator.maxBy(comparingLong(TallyChanged::serial));
        return List.copyOf(tallies.stream()
                .collect(toMap(TallyChanged::userId, tally -> tally, later))
                .values());
    }

    private Uni<Void> store(List<TallyChanged> tallies) {
        List<Long> userIds = tallies.stream().map(TallyChanged::userId).toList();
        return UserLocks.forUsers(
                pool,
                userIds,
                transaction -> Sql.map(
                                transaction.sql(),
                                READ,
                                row -> row.getLong("id"),
                                row -> COLUMN.convertToEntityAttribute(row.getString("showcase")),
                                Sql.ids(userIds))
                        .map(stored -> recounts(stored, tallies))
                        .invoke(changed -> transaction.writeAtCommit(WRITE, RECOUNTS.parametersOf(changed)))
                        .chain(changed -> transaction.publish(
                                changed.stream().map(Recount::event).toList())));
    }

    /** Leaves out deleted users, and tallies that are no news. */
    private static List<Recount> recounts(Map<Long, ProfileExtras> stored, List<TallyChanged> tallies) {
        List<Recount> changed = new ArrayList<>();
        for (TallyChanged tally : tallies) {
            ProfileExtras before = stored.get(tally.userId());
            if (before != null && !before.with(tally).equals(before)) {
                changed.add(new Recount(tally.userId(), before.with(tally)));
            }
        }
        return changed;
    }
}
