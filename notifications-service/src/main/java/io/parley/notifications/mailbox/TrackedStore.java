package io.parley.notifications.mailbox;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.events.AutomationEvent;
import io.parley.notifications.engine.Firing;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.runtime.Unis;
import io.parley.views.paging.Page;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;

/** What each track has collected. */
@Singleton
public final class TrackedStore {

    private static final int KEPT_PER_TRACK = 1_000;

    private static final String ADD = """
            with added as (
                insert into tracked (track_id, item_id, is_private)
                select track_id, item_id, is_private
                from unnest($1::bigint[], $2::bigint[], $3::boolean[]) with ordinality as found (track_id, item_id, is_private, place)
                join rule on rule.id = track_id
                order by place
                for key share of rule
                on conflict do nothing
                returning id, track_id, item_id)
            select user_id, track_id, item_id, added.id from added join rule on rule.id = track_id order by added.id""";

    private static final String TRIM = """
            with oldest as materialized (
                select track, (select id from tracked where track_id = track order by id desc offset %d limit 1) as id
                from (select distinct unnest($1::bigint[]) as track) touched)
            delete from tracked using oldest where track_id = track and tracked.id <= oldest.id""".formatted(KEPT_PER_TRACK);

    private final Pool pool;

    TrackedStore(Pool pool) {
        this.pool = pool;
    }

    public static Uni<Void> add(SqlTransaction transaction, List<Firing> firings) {
        if (firings.isEmpty()) {
            return Unis.done();
        }
        Object tracks =
                Sql.ids(firings.stream().map(firing -> firing.rule().id()).toList());
        return Sql.list(
                        transaction.sql(),
                        ADD,
                        row -> new AutomationEvent.Tracked(
                                row.getLong(0), row.getLong(1), row.getLong(2), row.getLong(3)),
                        tracks,
                        Sql.ids(firings.stream().map(Firing::subjectId).toList()),
                        firings.stream().map(Firing::isPrivate).toArray(Boolean[]::new))
                .chain(transaction::publish)
                .chain(() -> Sql.update(transaction.sql(), TRIM, tracks));
    }

    /** The ids of posts and messages. A token that reaches no private channel does not even learn that one matched. */
    Uni<Page<Long>> page(Caller.User reader, Collection<Long> trackIds, Window window) {
        String select = """
                select item_id, id from tracked where track_id = any($1) and id > $2 and id < $3 and ($4 or not is_private)
                order by id %s limit $5""".formatted(window.direction());
        return Sql.list(
                        pool,
                        select,
                        row -> new Page.Item<>(row.getLong(0), row.getLong(1)),
                        Sql.ids(trackIds),
                        window.after(),
                        window.before(),
                        reader.has(Scope.MESSAGES),
                        (long) window.fetchLimit())
                .map(window::pageOf);
    }
}
