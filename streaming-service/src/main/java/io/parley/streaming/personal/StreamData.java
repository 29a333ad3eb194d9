package io.parley.streaming.personal;

import io.parley.api.json.Json;
import io.parley.api.stream.Subscription;
import io.parley.api.user.Relations;
import io.parley.database.Sql;
import io.parley.database.Turn;
import io.parley.database.personal.ExportPart;
import io.parley.database.personal.PersonalData;
import io.parley.database.personal.Purge;
import io.parley.streaming.automation.rule.ActionView;
import io.parley.streaming.automation.rule.RuleStore;
import io.parley.streaming.automation.rule.StoredRule;
import io.parley.streaming.automation.rule.TrackView;
import io.parley.streaming.filter.Clause;
import io.parley.streaming.filter.FilterRules;
import io.parley.streaming.filter.MatchPolicy;
import io.parley.streaming.user.state.Options;
import io.parley.streaming.user.state.Subscriptions;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Singleton
final class StreamData implements PersonalData {
    record OwnStream(
            String connectionId, boolean connected, Instant seenAt, Options options, List<Route> subscriptions) {}

    record Route(
            String id,
            Subscription.Feed feed,
            @Nullable Long channelId,
            Subscription.@Nullable Followed timeline,
            Subscription.Filter filter) {}

    record OwnFilter(
            long id,
            String clientId,
            @Nullable String name,
            MatchPolicy matchPolicy,
            List<Clause> clauses,
            boolean isDeleted) {}

    static final ExportPart<OwnStream> STREAMS = new ExportPart<>(
            "select *, " + ExportPart.placeByHashOf("id") + " from user_stream where user_id = $1", StreamData::stream);

    static final ExportPart<OwnFilter> FILTERS =
            new ExportPart<>("select *, id as pagination_id from stream_filter where user_id = $1", StreamData::filter);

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

    /**
     * An app stream may be using the filter, and must not get wider for losing it. So the filter is emptied to one that
     * admits nothing, and goes, like any deleted one, once no stream uses it.
     */
    private static final String EMPTY_FILTERS = """
            update stream_filter set user_id = %d, name = null, rules = '%s', deleted = true
            where id in (select id from stream_filter where user_id = $1 limit %d)""".formatted(
            Relations.NO_USER.userId(), Json.text(new FilterRules(MatchPolicy.INCLUDE_ANY, List.of())), Purge.BATCH);

    @Override
    public List<Purge> purges() {
        return List.of(
                Purge.deleting("user_stream", "user_id = $1"),
                Purge.deleting("delta_queue", "user_id = $1"),
                Purge.silently("rule where user_id = $1", DELETE_RULE),
                Purge.silently("stream_filter where user_id = $1", EMPTY_FILTERS));
    }

    @Override
    public Turn turnOf(long userId) {
        return Turn.ofUser(userId);
    }

    private static OwnStream stream(Row row) {
        return new OwnStream(
                row.getString("id"),
                row.getBoolean("connected"),
                Sql.timeIn(row, "seen_at"),
                Json.read(row.getString("options"), Options.class),
                Json.read(row.getString("subscriptions"), Subscriptions.class).current().stream()
                        .map(one -> new Route(one.id(), one.feed(), one.channelId(), one.timeline(), one.filter()))
                        .toList());
    }

    private static OwnFilter filter(Row row) {
        FilterRules rules = Json.read(row.getString("rules"), FilterRules.class);
        return new OwnFilter(
                row.getLong("id"),
                row.getString("client_id"),
                row.getString("name"),
                rules.matchPolicy(),
                rules.clauses(),
                row.getBoolean("deleted"));
    }
}
