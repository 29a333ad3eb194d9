package io.parley.notifications.personal;

import io.parley.notifications.rule.ActionView;
import io.parley.notifications.rule.RuleStore;
import io.parley.notifications.rule.StoredRule;
import io.parley.notifications.rule.TrackView;
import io.parley.persistence.WriteLock;
import io.parley.persistence.personal.ExportPart;
import io.parley.persistence.personal.PersonalData;
import io.parley.persistence.personal.Purge;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class RuleData implements PersonalData {
    static final ExportPart<TrackView> TRACKS = new ExportPart<>(
            "select *, id as pagination_id from rule where user_id = $1 and action is null",
            row -> TrackView.of(StoredRule.read(row)));

    static final ExportPart<ActionView> ACTIONS = new ExportPart<>(
            "select *, id as pagination_id from rule where user_id = $1 and action is not null",
            row -> ActionView.exported(StoredRule.read(row)));

    /** One at a time, since each takes its items and deliveries with it. */
    private static final String DELETE_RULE =
            "with gone as (delete from rule where id = (select min(id) from rule where user_id = $1)) "
                    + RuleStore.NOTE_CHANGE;

    @Override
    public List<Purge> purges() {
        return List.of(
                Purge.deleting("delta_queue", "user_id = $1"), Purge.silently("rule where user_id = $1", DELETE_RULE));
    }

    @Override
    public WriteLock lockOf(long userId) {
        return WriteLock.ofUser(userId);
    }
}
