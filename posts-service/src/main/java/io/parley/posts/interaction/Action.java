package io.parley.posts.interaction;

import io.parley.api.user.Relations;
import io.parley.database.Sql;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.Locale;

/** What one user can do to another, or to their post. */
public enum Action {
    FOLLOW,
    REPLY,
    REPOST,
    STAR;

    private static final String NOTE = """
            insert into interaction (user_id, action, object_id, first_act, last_act) values ($1, $2, $3, $4, $4)
            on conflict (action, object_id, day) do update
            set last_act = $4, position = excluded.position, event_date = excluded.event_date""";

    /** Counts an act, by its position, into its owner's interactions. */
    public Uni<Void> note(SqlClient sql, long ownerId, long objectId, long act) {
        return ownerId == Relations.NO_USER.userId()
                ? Unis.done()
                : Sql.update(sql, NOTE, ownerId, key(), objectId, act);
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
