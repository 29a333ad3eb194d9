package io.parley.streaming.personal;

import io.parley.api.json.Json;
import io.parley.api.stream.Subscription;
import io.parley.api.user.Relations;
import io.parley.persistence.Sql;
import io.parley.persistence.WriteLock;
import io.parley.persistence.personal.ExportPart;
import io.parley.persistence.personal.PersonalData;
import io.parley.persistence.personal.Purge;
import io.parley.streaming.filter.Clause;
import io.parley.streaming.filter.FilterRules;
import io.parley.streaming.filter.MatchPolicy;
import io.parley.streaming.user.state.StoredSubscriptions;
import io.parley.streaming.user.state.StreamOptions;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Singleton
final class StreamData implements PersonalData {
    record OwnStream(
            String connectionId, boolean connected, Instant seenAt, StreamOptions options, List<Route> subscriptions) {}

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
                Purge.silently("stream_filter where user_id = $1", EMPTY_FILTERS));
    }

    @Override
    public WriteLock lockOf(long userId) {
        return WriteLock.ofUser(userId);
    }

    private static OwnStream stream(Row row) {
        return new OwnStream(
                row.getString("id"),
                row.getBoolean("connected"),
                Sql.timeIn(row, "seen_at"),
                Json.read(row.getString("options"), StreamOptions.class),
                Json.read(row.getString("subscriptions"), StoredSubscriptions.class).current().stream()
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
