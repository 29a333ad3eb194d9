package io.parley.channels.subscription;

import static java.util.stream.Collectors.toMap;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.paging.Page;
import io.parley.api.paging.Window;
import io.parley.database.Sql;
import io.parley.service.Limits;
import io.quarkus.hibernate.reactive.panache.PanacheQuery;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;

/** Reads subscriptions. Whether a paused one counts is for the caller to decide, from the channel's head. */
@ApplicationScoped
public class SubscriptionQueries implements PanacheRepositoryBase<SubscriptionRow, Long> {
    /** With its limit as a parameter, PostgreSQL would plan for a few rows, and walk everybody's subscriptions by id. */
    private static final String INBOX = """
            select s.id, s.channel_id, s.resumes_after, c.type from subscription s join channel c on c.id = s.channel_id
            where s.user_id = $1 and (c.open_to_all_users or $2) and s.id > $3 order by s.id desc limit %d""";

    private static final String RUNNING_COUNTS =
            "select channelId, count(*) from Subscription where channelId in ?1 and resumesAfter is null group by channelId";

    public record InboxEntry(Subscription subscription, String channelType) {
        public long channelId() {
            return subscription.channelId();
        }
    }

    private final String inbox;

    private final Pool pool;

    SubscriptionQueries(Limits limits, Pool pool) {
        this.pool = pool;
        // Paused subscriptions do not count towards a user's limit, so an inbox has a bound of its own.
        inbox = INBOX.formatted(4L * limits.subscriptionsPerUser());
    }

    /** Those past a position that the user's token may see, newest first. There may be too many to make entities of. */
    public Uni<List<InboxEntry>> inboxOf(Caller.User user, long after) {
        return Sql.list(
                pool,
                inbox,
                row -> new InboxEntry(
                        new Subscription(row.getLong(0), row.getLong(1), user.id(), row.getLong(2)), row.getString(3)),
                user.id(),
                user.has(Scope.MESSAGES),
                after);
    }

    /** One user's subscriptions to the channels, and everybody's paused ones. */
    @WithSession
    public Uni<List<Subscription>> ownAndPaused(long userId, List<Long> channelIds) {
        return read(find("channelId in ?1 and (userId = ?2 or resumesAfter is not null)", channelIds, userId));
    }

    @WithSession
    public Uni<Map<Long, Integer>> runningCounts(List<Long> channelIds) {
        return getSession()
                .chain(session -> session.createSelectionQuery(RUNNING_COUNTS, Object[].class)
                        .setParameter(1, channelIds)
                        .getResultList())
                .map(rows -> rows.stream().collect(toMap(row -> (Long) row[0], row -> ((Long) row[1]).intValue())));
    }

    @WithSession
    public Uni<List<Subscription>> of(List<Long> channelIds, int limit) {
        return read(find("channelId in ?1 order by id desc", channelIds).range(0, limit - 1));
    }

    @WithSession
    Uni<Boolean> anyResumedBy(long channelId, long channelPosition) {
        return count("channelId = ?1 and resumesAfter < ?2", channelId, channelPosition)
                .map(found -> found > 0);
    }

    @WithSession
    Uni<Page<Subscription>> activeIn(long channelId, long channelPosition, Window window) {
        String query =
                "channelId = ?1 and (resumesAfter is null or resumesAfter < ?2) and id > ?3 and id < ?4 order by id "
                        + window.direction();
        return read(find(query, channelId, channelPosition, window.after(), window.before())
                        .range(0, window.fetchLimit() - 1))
                .map(fetched -> window.page(fetched, Subscription::position));
    }

    private static Uni<List<Subscription>> read(PanacheQuery<SubscriptionRow> query) {
        return query.list()
                .map(rows -> rows.stream().map(SubscriptionRow::toSubscription).toList());
    }
}
