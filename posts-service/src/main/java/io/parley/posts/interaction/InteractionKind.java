package io.parley.posts.interaction;

import io.parley.api.user.Relations;
import io.parley.persistence.Columns;
import io.parley.persistence.SqlTransaction;
import java.util.List;
import java.util.Locale;

/** What one user can do to another, or to their post. */
public enum InteractionKind {
    FOLLOW,
    REPLY,
    REPOST,
    STAR;

    /** One act on a post or a user, and its place among such acts. */
    public record Act(long ownerId, long objectId, long position) {}

    private static final Columns<Act> ACTS = new Columns<Act>()
            .bigint("owner_id", Act::ownerId)
            .bigint("object_id", Act::objectId)
            .bigint("act", Act::position);
    private static final String NOTE = """
            insert into interaction (user_id, action, object_id, first_act, last_act)
            select owner_id, '%s', object_id, min(act), max(act) from %s
            where owner_id <> %d group by owner_id, object_id order by max(act)
            on conflict (action, object_id, day) do update
            set last_act = excluded.last_act, position = excluded.position, event_date = excluded.event_date""";

    /** Counts acts into their owners' interactions, as the transaction commits. */
    public void note(SqlTransaction transaction, List<Act> acts) {
        transaction.writeAtCommit(
                NOTE.formatted(key(), ACTS.rows(), Relations.NO_USER.userId()), ACTS.parametersOf(acts));
    }

    public void note(SqlTransaction transaction, long ownerId, long objectId, long position) {
        note(transaction, List.of(new Act(ownerId, objectId, position)));
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
