package io.parley.posts.interaction;

import io.parley.api.user.Relations;
import io.parley.persistence.Sql;
import io.parley.views.paging.Page;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

@Singleton
class InteractionStore {
    /** One whose acts were all undone, or are all the user's own or of people whom they silence, is left out. */
    private static final String PAGE = """
            select i.*, actors.user_ids from interaction i
            cross join lateral (
                select array_agg(user_id order by position desc) as user_ids from (
                    select user_id, position from act
                    where action = i.action and object_id = i.object_id and position between i.first_act and i.last_act
                      and user_id <> $1 and user_id <> all($5)
                    order by position desc limit 12) latest) actors
            where i.user_id = $1 and i.position > $2 and i.position < $3 and i.action = any($6)
              and actors.user_ids is not null
              and (i.action = 'follow' or (select not is_deleted from post where id = i.object_id))
            order by i.position %s limit $4""";

    /** The object is a post's id, or for a follow the user's own. */
    record Interaction(InteractionKind action, long objectId, Instant eventDate, List<Long> userIds) {}

    private final Pool pool;

    InteractionStore(Pool pool) {
        this.pool = pool;
    }

    Uni<Page<Interaction>> page(Relations user, List<InteractionKind> actions, Window window) {
        return Sql.list(
                        pool,
                        PAGE.formatted(window.direction()),
                        InteractionStore::read,
                        user.userId(),
                        window.after(),
                        window.before(),
                        (long) window.fetchLimit(),
                        Sql.ids(user.hiddenUserIds()),
                        actions.stream().map(InteractionKind::key).toArray(String[]::new))
                .map(window::pageOf);
    }

    private static Page.Item<Interaction> read(Row row) {
        var interaction = new Interaction(
                InteractionKind.valueOf(row.getString("action").toUpperCase(Locale.ROOT)),
                row.getLong("object_id"),
                Sql.timeIn(row, "event_date"),
                Stream.of(row.getArrayOfLongs("user_ids")).distinct().toList());
        return new Page.Item<>(interaction, row.getLong("position"));
    }
}
